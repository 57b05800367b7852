package blog.daybook.operations;

import static blog.daybook.operations.LargeContent.prose;
import static blog.daybook.operations.Writes.comment;
import static blog.daybook.operations.Writes.idOf;
import static blog.daybook.operations.Writes.pathOf;
import static blog.daybook.operations.Writes.publish;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * A blog with large answers of every kind. Its newest 20 posts have 900 KB each, the 20 with the tag "tables" are
 * tables of 414 KB, the 20 with the tag "essays" have 100 KB, and short posts fill a sitemap.
 */
record LargeBlog(Post longPost, Post table, Post discussion, String file, String backup) {

    private static final int SHORT_POSTS = 50_000;
    private static final int FEED_ENTRIES = 20;

    record Post(long id, String path) {

        Post(Reply created) {
            this(idOf(created), pathOf(created));
        }

        String json() {
            return "/posts/" + id + ".json";
        }
    }

    /** Leaves the server stopped. */
    static LargeBlog seed(Server server) throws IOException {
        Visitor admin = server.start().admin();
        Post note = new Post(admin.json(
                "POST", "/posts.json", "title", "A note", "content", "Hi.", "published_at", "2001-02-03T12:00:00Z"));
        Post discussion = new Post(publish(admin, "A discussion", "Say something."));
        for (int number = 0; number < 50; number++) {
            comment(admin, discussion.id(), prose(10_000, number)).expect(201);
        }
        Post essay = new Post(publish(admin, "An essay", prose(100_000, 1), "essays"));
        Post table = new Post(publish(admin, "A table", LargeContent.table(414_000), "tables"));
        Post longPost = new Post(publish(admin, "A long post", prose(900_000, 2)));
        String file = LargeContent.uploadFile(admin);
        String backup = storeBackup(server);
        server.askToStop();
        server.awaitExit();

        String url = "jdbc:h2:file:" + server.data().resolve("database/daybook").toAbsolutePath();
        try (var database = new SingleConnectionDataSource(url, "sa", "", true)) {
            JdbcClient sql = JdbcClient.create(database);
            copy(sql, note, SHORT_POSTS);
            List.of(essay, table, longPost).forEach(post -> copy(sql, post, FEED_ENTRIES - 1));
            sql.sql("shutdown").update();
        }
        return new LargeBlog(longPost, table, discussion, file, backup);
    }

    private static String storeBackup(Server server) throws IOException {
        assertThat(server.admin().submit("/admin/backups").status()).isBetween(302, 303);
        try (var stored = Files.newDirectoryStream(server.data().resolve("backups"), "*-manual.zip")) {
            return "/admin/backups/" + stored.iterator().next().getFileName();
        }
    }

    /** Publishing this many posts would take minutes, and copying their rows takes seconds. */
    private static void copy(JdbcClient sql, Post post, int times) {
        String id = "(%d * 1000000 + x)".formatted(post.id());
        Map<String, String> unique = Map.of(
                "id",
                id,
                "uid",
                "cast(random_uuid() as varchar)",
                "slug",
                "'copy-' || " + id,
                "path",
                "left(path, 12) || 'copy-' || " + id + " || '/'");
        copyRows(sql, "posts", "id = " + post.id(), times, unique);
        copyRows(sql, "post_bodies", "post_id = " + post.id(), times, Map.of("post_id", id));
        copyRows(sql, "taggings", "post_id = " + post.id(), times, Map.of("id", id, "post_id", id));
    }

    private static void copyRows(JdbcClient sql, String table, String where, int times, Map<String, String> changed) {
        List<String> columns = sql.sql("""
                        select lower(column_name) from information_schema.columns
                        where lower(table_name) = ? and is_generated = 'NEVER'""").param(table).query(String.class).list();
        String values = columns.stream()
                .map(column -> changed.getOrDefault(column, column))
                .collect(Collectors.joining(", "));
        sql.sql("insert into %s (%s) select %s from %1$s, system_range(1, %d) where %s"
                        .formatted(table, String.join(", ", columns), values, times, where))
                .update();
    }
}
