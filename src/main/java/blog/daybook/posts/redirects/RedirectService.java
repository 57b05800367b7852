package blog.daybook.posts.redirects;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.Post;
import blog.daybook.posts.Tag;
import blog.daybook.posts.Tags;
import java.util.Collection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores redirects. A new one replaces any that the same address had. */
@Service
public class RedirectService {

    private final Redirects redirects;
    private final Tags tags;
    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;

    RedirectService(Redirects redirects, Tags tags, JdbcClient jdbc, ContentWriteTemplate writes) {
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

    /** Does the same for an import. It brings several addresses for every post, and SQL stores them much faster. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void allToPost(Collection<String> addresses, long postId) {
        for (String address : addresses) {
            String source = Redirects.sourceOf(address);
            jdbc.sql("delete from redirects where source = ?").param(source).update();
            jdbc.sql("insert into redirects (source, post_id) values (?, ?)")
                    .params(source, postId)
                    .update();
        }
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
