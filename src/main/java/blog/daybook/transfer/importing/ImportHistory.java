package blog.daybook.transfer.importing;

import blog.daybook.posts.Post;
import blog.daybook.posts.TagLink;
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
import org.springframework.transaction.annotation.Transactional;

/** What earlier imports brought. Writes belong to the transaction that stores the thing itself. */
@Repository
class ImportHistory {

    private static final String KNOWN = """
            select i.post_id, i.digest, p.path, p.published_at, p.version <> i.post_version or p.trashed_at is not null
            from imported_posts i left join posts p on p.id = i.post_id
            """;

    private final JdbcClient jdbc;

    ImportHistory(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A post that is here already. One that no import brought has no digest. */
    record Known(
            long postId,
            String digest,
            @Nullable String path,
            @Nullable Instant publishedAt,
            boolean edited) {}

    boolean blogHasPosts() {
        return jdbc.sql("select id from posts limit 1")
                .query(Long.class)
                .optional()
                .isPresent();
    }

    Optional<Known> byKey(String key) {
        return first(KNOWN + "where i.source_key = ?", stored(key));
    }

    Optional<Known> bySpareKey(String key) {
        return first(KNOWN + "where i.spare_key = ? order by i.post_id", stored(key));
    }

    Optional<Known> byUid(String uid) {
        return first("select id, '', path, published_at, true from posts where uid = ?", uid);
    }

    Optional<Known> samePost(String path, String title, Instant publishedAt) {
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

    private Optional<Known> first(String sql, Object... parameters) {
        return jdbc
                .sql(sql)
                .params(parameters)
                .query((row, index) -> {
                    OffsetDateTime date = row.getObject(4, OffsetDateTime.class);
                    return new Known(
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

    void remember(Post post, String key, String spareKey, String digest) {
        jdbc.sql(
                        "insert into imported_posts (post_id, source_key, spare_key, post_version, digest) values (?, ?, ?, ?, ?)")
                .params(post.id(), stored(key), stored(spareKey), post.version(), digest)
                .update();
    }

    void forget(Post post) {
        jdbc.sql("delete from imported_posts where post_id = ?")
                .param(post.id())
                .update();
    }

    /** The id of each comment by its key, or 0 if it has been deleted since. */
    Map<String, Long> commentsOf(long postId) {
        Map<String, Long> ids = new HashMap<>();
        jdbc.sql("select source_key, comment_id from imported_comments where post_id = ?")
                .param(postId)
                .query(row -> {
                    ids.put(row.getString(1), row.getLong(2));
                });
        return ids;
    }

    void rememberComment(long postId, String key, long commentId) {
        jdbc.sql("insert into imported_comments (post_id, source_key, comment_id) values (?, ?, ?)")
                .params(postId, key, commentId)
                .update();
    }

    Optional<String> nameOfFile(String key) {
        return jdbc.sql("select name from imported_files where source_key = ?")
                .param(stored(key))
                .query(String.class)
                .optional();
    }

    @Transactional
    void rememberFile(String key, String name) {
        jdbc.sql("delete from imported_files where source_key = ?")
                .param(stored(key))
                .update();
        jdbc.sql("insert into imported_files (source_key, name) values (?, ?)")
                .params(stored(key), name)
                .update();
    }

    /** For each of these addresses that redirects already, the post that it leads to, or 0. */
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
                .query(TagLink.class)
                .optional();
    }

    /** Keys can be longer than an index allows. */
    private static String stored(String key) {
        return Secrets.sha256(key).substring(0, 32);
    }
}
