package blog.daybook.posts.rendering;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.markup.Markup;
import blog.daybook.markup.Rendered;
import blog.daybook.posts.Comment;
import blog.daybook.posts.Comments;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Renders the posts and comments again that were stored by an older renderer or under other settings, one at a time
 * while the blog is serving.
 */
@Component
class Rerendering {

    private static final Logger LOG = LoggerFactory.getLogger(Rerendering.class);

    private final AtomicInteger requests = new AtomicInteger();
    private final Posts posts;
    private final Comments comments;
    private final Markup markup;
    private final BlogRenderOptions options;
    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;
    private final ObjectProvider<TaskScheduler> scheduler;

    Rerendering(
            Posts posts,
            Comments comments,
            Markup markup,
            BlogRenderOptions options,
            JdbcClient jdbc,
            ContentWriteTemplate writes,
            ObjectProvider<TaskScheduler> scheduler) {
        this.posts = posts;
        this.comments = comments;
        this.markup = markup;
        this.options = options;
        this.jdbc = jdbc;
        this.writes = writes;
        this.scheduler = scheduler;
    }

    /** A command has no scheduler, and leaves the work to the next start of the server. */
    @EventListener
    @SuppressWarnings("FutureReturnValueIgnored") // The scheduler logs a failure, and the daily run tries again.
    void wake(Change change) {
        if (change.subject() == Subject.SETTINGS) {
            scheduler.ifAvailable(
                    tasks -> tasks.schedule(this::renderPosts, tasks.getClock().instant()));
        }
    }

    @Scheduled(initialDelay = 2, fixedDelay = 86_400, timeUnit = TimeUnit.SECONDS)
    void run() {
        renderPosts();
        List<Long> stale = jdbc.sql("select id from comments where renderer_version < ?")
                .param(Markup.VERSION)
                .query((row, index) -> row.getLong("id"))
                .list();
        renderEach("comment", stale, id -> comments.findById(id).ifPresent(this::renderComment));
    }

    /** If another thread is at it, that one looks again when it has finished, so that no scheduler's thread waits. */
    private void renderPosts() {
        if (requests.getAndIncrement() > 0) {
            return;
        }
        try {
            for (int seen = 1; seen > 0; seen = requests.addAndGet(-seen)) {
                renderEach("post", stalePosts(), id -> posts.findById(id).ifPresent(this::renderPost));
            }
        } catch (RuntimeException e) {
            requests.set(0);
            throw e;
        }
    }

    /** What a newer release has rendered is left alone, because it may be running on another node. */
    private List<Long> stalePosts() {
        return jdbc.sql("select post_id from post_bodies where renderer_version <> ? and renderer_version < ?")
                .params(options.version(), BlogRenderOptions.FIRST_OF_NEXT_RENDERER)
                .query((row, index) -> row.getLong("post_id"))
                .list();
    }

    private void renderEach(String what, List<Long> stale, LongConsumer render) {
        for (long id : stale) {
            try {
                render.accept(id);
            } catch (DataAccessResourceFailureException | TransactionException databaseIsAway) {
                throw databaseIsAway;
            } catch (RuntimeException e) {
                LOG.warn(
                        "The {} with the id {} keeps its old HTML, because it cannot be rendered: {}",
                        what,
                        id,
                        e.toString());
            }
        }
    }

    /** A post whose text changes meanwhile is left alone, because saving it has rendered it. */
    private void renderPost(Post stale) {
        Rendered rendered = markup.render(stale.content(), stale.format(), options.forLanguage(stale.language()));
        writes.executeWithoutResult(changes -> {
            posts.findById(stale.id())
                    .filter(post -> post.content().equals(stale.content())
                            && post.format() == stale.format()
                            && post.language().equals(stale.language()))
                    .ifPresent(post -> post.write(post.content(), post.format(), rendered));
            changes.add(Subject.POST, stale.id());
        });
    }

    private void renderComment(Comment stale) {
        String html = markup.renderComment(stale.body(), stale.format());
        writes.executeWithoutResult(changes -> comments.findById(stale.id()).ifPresent(comment -> {
            comment.renderAgain(html);
            changes.add(Subject.COMMENTS, comment.post().id());
        }));
    }
}
