package blog.daybook.posts.redirects;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.Post;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.Tags;
import java.sql.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores redirects. A new one replaces any that the same address had. */
@Service
public class RedirectService {

    private static final int ROWS_AT_ONCE = 1000;

    private final Redirects redirects;
    private final Tags tags;
    private final JdbcTemplate jdbc;
    private final ContentWriteTemplate writes;

    RedirectService(Redirects redirects, Tags tags, JdbcTemplate jdbc, ContentWriteTemplate writes) {
        this.redirects = redirects;
        this.tags = tags;
        this.jdbc = jdbc;
        this.writes = writes;
    }

    /** It is part of the caller's write, which records the change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void toPost(String address, Post post) {
        replace(Redirect.toPost(address, post));
    }

    /** Stores the many redirects of an import, which SQL does much faster. The caller records the change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void addAll(List<NewRedirect> added) {
        Map<String, NewRedirect> bySource = new LinkedHashMap<>();
        added.forEach(redirect -> bySource.put(Redirects.sourceOf(redirect.address()), redirect));
        jdbc.batchUpdate(
                "delete from redirects where source = ?",
                bySource.keySet(),
                ROWS_AT_ONCE,
                (statement, source) -> statement.setString(1, source));
        jdbc.batchUpdate(
                "insert into redirects (source, post_id, tag_id, target) values (?, ?, ?, ?)",
                bySource.entrySet(),
                ROWS_AT_ONCE,
                (statement, row) -> {
                    statement.setString(1, row.getKey());
                    statement.setObject(2, row.getValue().postId(), Types.BIGINT);
                    statement.setObject(3, row.getValue().tagId(), Types.BIGINT);
                    statement.setString(4, row.getValue().target());
                });
    }

    /** It is part of the caller's write, which records the change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void toTag(String address, long tagId) {
        replace(Redirect.toTag(address, tags.getReferenceById(tagId)));
    }

    public void toTarget(String address, String target) {
        writes.executeWithoutResult(changes -> {
            replace(Redirect.toTarget(address, target));
            changes.add(Subject.REDIRECTS);
        });
    }

    private void replace(Redirect redirect) {
        redirects.deleteBySource(redirect.source());
        redirects.save(redirect);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void moveToTag(Tag source, Tag target) {
        redirects.moveToTag(source, target);
    }
}
