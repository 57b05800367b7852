package blog.daybook.posts;

import blog.daybook.markup.Markup;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

/** A post's source, untouched, beside the sanitised HTML that was rendered from it. */
@Embeddable
record Body(
        @Column(table = Body.TABLE) String content,
        @Column(table = Body.TABLE) String html,
        @Column(table = Body.TABLE) String outline,
        @Column(table = Body.TABLE) int rendererVersion) {

    static final String TABLE = "post_bodies";
    static final Body EMPTY = new Body("", "", "", Markup.VERSION);
}
