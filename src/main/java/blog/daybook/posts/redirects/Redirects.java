package blog.daybook.posts.redirects;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.posts.Visibility;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.StringUtils;

/**
 * Old addresses and where they lead now. A source is a decoded path, with its query if it had one, such as
 * {@code /?p=123}; letter case and a slash at the end make no difference. Redirects apply only where no page is.
 */
@Repository
public class Redirects {

    private static final int MAX_SOURCE = 600;

    private final JdbcClient jdbc;
    private final ChangeLog changes;
    private final Clock clock;

    Redirects(JdbcClient jdbc, ChangeLog changes, Clock clock) {
        this.jdbc = jdbc;
        this.changes = changes;
        this.clock = clock;
    }

    /** The form in which an address is stored and looked up. */
    public static String sourceOf(String address) {
        String[] pathAndQuery = Text.key(address).split("\\?", 2);
        String path = StringUtils.trimTrailingCharacter(pathAndQuery[0].replaceAll("/{2,}", "/"), '/');
        String source =
                (path.startsWith("/") ? path : "/" + path) + (pathAndQuery.length == 2 ? "?" + pathAndQuery[1] : "");
        return Text.cut(source, MAX_SOURCE);
    }

    /** Where an old address leads, as an encoded address, unless that is a post that is not public. */
    public Optional<String> targetOf(String address) {
        return jdbc.sql("""
                        select p.path, t.slug, r.target
                        from redirects r
                        left join posts p on p.id = r.post_id
                        left join tags t on t.id = r.tag_id
                        where r.source = :source and (r.post_id is null or %s)""".formatted(Visibility.isPublic("p")))
                .param("source", sourceOf(address))
                .param("now", RowMappers.timestamp(clock.instant()))
                .query((row, index) -> target(row))
                .optional();
    }

    private static String target(ResultSet row) throws SQLException {
        if (row.getString(1) != null) {
            return Addresses.encode(row.getString(1));
        }
        return row.getString(2) != null ? Addresses.encode("/tags/" + row.getString(2) + "/") : row.getString(3);
    }

    /** Leads to the post wherever it is. Part of a write that records a change of that post. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void toPost(String address, long postId) {
        put(address, "post_id", postId);
    }

    /** Leads to the tag whatever it is called. Part of a write that records a change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void toTag(String address, long tagId) {
        put(address, "tag_id", tagId);
    }

    /** Leads to a fixed, encoded address: within the blog if it starts with a slash. */
    @Transactional
    public void toTarget(String address, String target) {
        changes.lockForWriting();
        put(address, "target", target);
        changes.record(Subject.REDIRECTS);
    }

    @Transactional
    public void remove(long id) {
        changes.lockForWriting();
        jdbc.sql("delete from redirects where id = ?").param(id).update();
        changes.record(Subject.REDIRECTS);
    }

    private void put(String address, String column, Object value) {
        String source = sourceOf(address);
        jdbc.sql("delete from redirects where source = ?").param(source).update();
        jdbc.sql("insert into redirects (source, " + column + ") values (?, ?)")
                .params(source, value)
                .update();
    }
}
