package blog.daybook.posts.redirects;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Tag;
import blog.daybook.posts.Tags;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores redirects. A new one replaces any that the same address had. */
@Service
public class RedirectService {

    private final Redirects redirects;
    private final Posts posts;
    private final Tags tags;
    private final ContentWriteTemplate writes;

    RedirectService(Redirects redirects, Posts posts, Tags tags, ContentWriteTemplate writes) {
        this.redirects = redirects;
        this.posts = posts;
        this.tags = tags;
        this.writes = writes;
    }

    /** It is part of the caller's write, which records the change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void toPost(String address, long postId) {
        replace(Redirect.toPost(address, posts.getReferenceById(postId)));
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

    public boolean leadsToAnotherPost(String address, long postId) {
        return redirects.existsBySourceAndPostIdNot(Redirects.sourceOf(address), postId);
    }
}
