package blog.daybook.posts.rendering;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.markup.Markup;
import blog.daybook.markup.Rendered;
import blog.daybook.posts.Comment;
import blog.daybook.posts.Comments;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongFunction;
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
 * Renders the posts and comments again that were stored by an older renderer or under other settings, while the blog is
 * serving. They are stored in batches, because each write of a post empties the caches.
 */
@Component
class Rerendering {

    private static final Logger LOG = LoggerFactory.getLogger(Rerendering.class);
    private static final int TEXTS_IN_A_BATCH = 50;

    /** A batch ends early once it holds this much source and HTML, so that long posts do not fill the heap. */
    private static final int CHARACTERS_IN_A_BATCH = 1_000_000;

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
        renderEach("comment", stale, id -> comments.findById(id).map(this::renderComment));
    }

    /** If another thread is rendering posts, this call returns at once, and that thread looks again when it is done. */
    private void renderPosts() {
        if (requests.getAndIncrement() > 0) {
            return;
        }
        try {
            for (int seen = 1; seen > 0; seen = requests.addAndGet(-seen)) {
                renderEach("post", stalePosts(), id -> posts.findById(id).map(this::renderPost));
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

    private void renderEach(String what, List<Long> stale, LongFunction<Optional<Update>> render) {
        List<Update> batch = new ArrayList<>();
        for (long id : stale) {
            skipOnFailure(what, id, () -> render.apply(id).ifPresent(batch::add));
            if (batch.size() == TEXTS_IN_A_BATCH
                    || batch.stream().mapToInt(Update::characters).sum() >= CHARACTERS_IN_A_BATCH) {
                store(what, batch);
                batch.clear();
            }
        }
        if (!batch.isEmpty()) {
            store(what, batch);
        }
    }

    /** If the batch is refused, its texts are stored one by one, so that one of them cannot hold back the others. */
    private void store(String what, List<Update> batch) {
        try {
            write(batch);
        } catch (DataAccessResourceFailureException | TransactionException databaseIsAway) {
            throw databaseIsAway;
        } catch (RuntimeException refused) {
            batch.forEach(update -> skipOnFailure(what, update.id(), () -> write(List.of(update))));
        }
    }

    private void write(List<Update> updates) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            updates.forEach(update -> update.write().accept(changes));
        });
    }

    private static void skipOnFailure(String what, long id, Runnable work) {
        try {
            work.run();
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

    private Update renderPost(Post stale) {
        Rendered rendered = markup.render(stale.content(), stale.format(), options.forLanguage(stale.language()));
        int characters = stale.content().length()
                + stale.html().length()
                + rendered.html().length();
        return new Update(
                stale.id(),
                characters,
                changes -> posts.findById(stale.id())
                        .filter(post -> post.content().equals(stale.content())
                                && post.format() == stale.format()
                                && post.language().equals(stale.language()))
                        .ifPresent(post -> {
                            post.write(post.content(), post.format(), rendered);
                            changes.add(post.isPublished() ? Subject.POST : Subject.DRAFT, post.id());
                        }));
    }

    private Update renderComment(Comment stale) {
        String html = markup.renderComment(stale.body(), stale.format());
        return new Update(
                stale.id(),
                stale.body().length() + html.length(),
                changes -> comments.findById(stale.id())
                        .filter(comment -> comment.body().equals(stale.body()))
                        .ifPresent(comment -> {
                            comment.renderAgain(html);
                            changes.add(Subject.COMMENTS, comment.post().id());
                        }));
    }

    /** New HTML that waits to be stored. A text that has changed meanwhile is left alone, since saving rendered it. */
    private record Update(long id, int characters, Consumer<Changes> write) {}
}
