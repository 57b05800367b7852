package blog.daybook.posts;

import static org.springframework.test.util.ReflectionTestUtils.setField;

import blog.daybook.accounts.Author;
import blog.daybook.markup.Format;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagName;
import java.time.Instant;
import org.springframework.beans.BeanUtils;

/** Entities for tests that need neither Spring nor a database. */
public final class Fixtures {

    public static final Instant NOW = Instant.parse("2025-06-15T12:00:00Z");

    private Fixtures() {}

    public static Author author(long id, String name) {
        Author author = BeanUtils.instantiateClass(Author.class);
        setField(author, "id", id);
        setField(author, "displayName", name);
        return author;
    }

    public static Post draft() {
        return new Post(author(1, "Ada"), NOW);
    }

    public static Tag tag(String name) {
        return new Tag(new TagName(name), new TagName(name).slug(), false);
    }

    static PostEdit text(String title, String content) {
        return new PostEdit().title(title).content(content);
    }

    static CommentInput typed(String body) {
        return new CommentInput("Grace", body, "", "", null);
    }

    static Comment comment(Post post, Comment parent, String body) {
        return post.addComment(parent, typed(body), Format.MARKDOWN, "<p>" + body + "</p>", NOW);
    }
}
