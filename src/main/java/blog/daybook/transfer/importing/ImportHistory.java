package blog.daybook.transfer.importing;

import blog.daybook.posts.Comment;
import blog.daybook.posts.Post;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Records which posts and comments earlier imports created, so that importing again makes no duplicates. Each record is
 * written in the transaction that stores its post or comment.
 */
@Repository
class ImportHistory {

    private static final String KNOWN = """
            select i.post_id, i.digest, p.path, p.published_at,
            p.id is null or p.version <> i.post_version or p.trashed_at is not null
            from imported_posts i left join posts p on p.id = i.post_id
            """;

    private final JdbcClient jdbc;

    ImportHistory(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A post that is in this blog, or was. Its digest is empty if it did not come from an import. */
    record ExistingPost(
            long postId,
            String digest,
            @Nullable String path,
            @Nullable Instant publishedAt,
            boolean edited) {

        /** An imported post that has been deleted for good has no id any more. */
        boolean deleted() {
            return postId == 0;
        }
    }

    boolean isEmpty() {
        return first(KNOWN + "limit 1").isEmpty();
    }

    boolean blogHasPosts() {
        return jdbc.sql("select id from posts limit 1")
                .query(Long.class)
                .optional()
                .isPresent();
    }

    Optional<ExistingPost> byKey(String key) {
        return first(KNOWN + "where i.source_key = ?", digestOf(key));
    }

    Optional<ExistingPost> byFallbackKey(String key) {
        return first(KNOWN + "where i.spare_key = ? order by i.post_id nulls last", digestOf(key));
    }

    Optional<ExistingPost> byUid(String uid) {
        return first("select id, '', path, published_at, true from posts where uid = ?", uid);
    }

    Optional<ExistingPost> samePost(String path, String title, Instant publishedAt) {
        return first(
                "select id, '', path, published_at, true from posts where path = ? and title = ? and published_at = ?",
                path,
                title,
                publishedAt.atOffset(ZoneOffset.UTC));
    }

    boolean isUnedited(long postId) {
        return first(KNOWN + "where i.post_id = ?", postId)
                .filter(known -> !known.edited())
                .isPresent();
    }

    private Optional<ExistingPost> first(String sql, Object... parameters) {
        return jdbc
                .sql(sql)
                .params(parameters)
                .query((row, index) -> {
                    OffsetDateTime date = row.getObject(4, OffsetDateTime.class);
                    return new ExistingPost(
                            row.getLong(1),
                            row.getString(2),
                            row.getString(3),
                            date == null ? null : date.toInstant(),
                            row.getBoolean(5));
                })
                .list()
                .stream()
                .findFirst();
    }

    void remember(Post post, String key, String fallbackKey, String digest) {
        jdbc.sql(
                        "insert into imported_posts (post_id, source_key, spare_key, post_version, digest) values (?, ?, ?, ?, ?)")
                .params(post.id(), digestOf(key), digestOf(fallbackKey), post.version(), digest)
                .update();
    }

    void forget(Post post) {
        jdbc.sql("delete from imported_posts where post_id = ?")
                .param(post.id())
                .update();
    }

    /** Maps the key of each imported comment to its id, which is 0 if the comment has since been deleted. */
    Map<String, Long> commentsOf(long postId) {
        Map<String, Long> ids = new HashMap<>();
        jdbc.sql("select source_key, comment_id from imported_comments where post_id = ?")
                .param(postId)
                .query(row -> {
                    ids.put(row.getString(1), row.getLong(2));
                });
        return ids;
    }

    void rememberComments(Post post, Map<String, Comment> byKey) {
        byKey.forEach((key, comment) -> jdbc.sql(
                        "insert into imported_comments (post_id, source_key, comment_id) values (?, ?, ?)")
                .params(post.id(), key, comment.id())
                .update());
    }

    /**
     * Maps each of these addresses that already has a redirect to the id of its post, or to 0 if it leads elsewhere.
     */
    Map<String, Long> redirectsAmong(Collection<String> sources) {
        Map<String, Long> posts = new HashMap<>();
        for (String source : sources) {
            jdbc.sql("select post_id from redirects where source = ?")
                    .param(source)
                    .query(row -> {
                        posts.put(source, row.getLong(1));
                    });
        }
        return posts;
    }

    Optional<TagLink> tag(String name) {
        return jdbc.sql("select id, slug, name from tags where name_key = ?")
                .param(Text.key(name))
                .query((row, index) -> new TagLink(row.getLong("id"), row.getString("slug"), row.getString("name")))
                .optional();
    }

    /** A key can be longer than a database index allows, so its digest is stored. */
    private static String digestOf(String key) {
        return Secrets.sha256(key).substring(0, 32);
    }
}
