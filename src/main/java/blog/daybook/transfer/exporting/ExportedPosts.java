package blog.daybook.transfer.exporting;

import blog.daybook.accounts.Author;
import blog.daybook.markup.Format;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.posts.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.function.ThrowingConsumer;

/** Reads what an export holds: every post and page outside the trash, whether it is public or not. */
@Repository
public class ExportedPosts {

    private static final int BATCH = 100;

    private final Posts posts;
    private final JdbcClient jdbc;
    private final Clock clock;

    ExportedPosts(Posts posts, JdbcClient jdbc, Clock clock) {
        this.posts = posts;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The old addresses are decoded, as {@link Redirects} stores them. The path is null if it was never published. */
    public record ExportedPost(
            PostCard card,
            PostEdit state,
            @Nullable String path,
            Author author,
            List<Tag> tags,
            List<ExportedComment> comments,
            List<String> oldAddresses) {}

    /** The signer is the username of the author who wrote it, if one did. */
    public record ExportedComment(
            long id,
            @Nullable Long parentId,
            CommentStatus status,
            String commenter,
            String email,
            String url,
            @Nullable String signer,
            Format format,
            String body,
            String html,
            Instant createdAt) {}

    public record ExportedTag(long id, String name, String slug, boolean hidden, List<String> oldAddresses) {}

    public long highestId() {
        return jdbc.sql("select coalesce(max(id), 0) from posts")
                .query(Long.class)
                .single();
    }

    /** Goes from the oldest post to the newest, with one post in memory at a time. */
    public void forEach(ThrowingConsumer<ExportedPost> export) {
        List<Long> ids = idsAfter(0);
        while (!ids.isEmpty()) {
            ids.forEach(id -> posts.findWithTagsById(id).map(this::withComments).ifPresent(export));
            ids = idsAfter(ids.get(ids.size() - 1));
        }
    }

    public Optional<String> uidOf(long id) {
        return jdbc.sql("select uid from posts where id = ?")
                .param(id)
                .query(String.class)
                .optional();
    }

    private List<Long> idsAfter(long id) {
        return jdbc.sql("select id from posts where id > ? and trashed_at is null order by id limit ?")
                .params(id, BATCH)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    private ExportedPost withComments(Post post) {
        List<ExportedComment> comments = jdbc.sql("""
                select c.id, c.parent_id, c.status, c.commenter, c.email, c.url, a.username, c.format, c.body, c.html, c.created_at
                from comments c left join authors a on a.id = c.author_id
                where c.post_id = ? and c.status <> 'DELETED' order by c.id""")
                .param(post.id())
                .query((row, index) -> new ExportedComment(
                        row.getLong("id"),
                        row.getObject("parent_id", Long.class),
                        CommentStatus.valueOf(row.getString("status")),
                        row.getString("commenter"),
                        row.getString("email"),
                        row.getString("url"),
                        row.getString("username"),
                        Format.valueOf(row.getString("format")),
                        row.getString("body"),
                        row.getString("html"),
                        RowMappers.instant(row, "created_at")))
                .list();
        return new ExportedPost(
                post.card(clock.instant()),
                post.edit(),
                post.path(),
                post.author(),
                post.tags(),
                comments,
                oldAddresses("post_id", post.id()));
    }

    public List<ExportedTag> tags() {
        return jdbc
                .sql("select id, name, slug, hidden from tags order by id")
                .query((row, index) -> new ExportedTag(
                        row.getLong("id"),
                        row.getString("name"),
                        row.getString("slug"),
                        row.getBoolean("hidden"),
                        List.of()))
                .list()
                .stream()
                .map(tag -> new ExportedTag(
                        tag.id(), tag.name(), tag.slug(), tag.hidden(), oldAddresses("tag_id", tag.id())))
                .toList();
    }

    /** The redirects that lead to no post and no tag. */
    public Map<String, String> fixedRedirects() {
        Map<String, String> redirects = new LinkedHashMap<>();
        jdbc.sql("select source, target from redirects where target is not null order by id")
                .query(row -> {
                    redirects.put(row.getString(1), row.getString(2));
                });
        return redirects;
    }

    private List<String> oldAddresses(String column, long id) {
        return jdbc.sql("select source from redirects where " + column + " = ? order by id")
                .param(id)
                .query((row, index) -> row.getString(1))
                .list();
    }
}
