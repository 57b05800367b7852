package blog.daybook.posts;

import blog.daybook.markup.Markup;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

/** A post's source, untouched, beside the sanitised HTML that was rendered from it. */
@Embeddable
record PostBody(
        @Column(table = PostBody.TABLE) String content,
        @Column(table = PostBody.TABLE) String html,
        @Column(table = PostBody.TABLE) String outline,
        @Column(table = PostBody.TABLE) int rendererVersion) {

    static final String TABLE = "post_bodies";
    static final PostBody EMPTY = new PostBody("", "", "", Markup.VERSION);
}
