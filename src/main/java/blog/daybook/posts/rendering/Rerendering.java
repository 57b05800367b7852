package blog.daybook.posts.rendering;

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
import java.util.function.LongConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Renders the posts and comments again that an older renderer stored, one at a time while the blog is serving. */
@Component
class Rerendering {

    private static final Logger LOG = LoggerFactory.getLogger(Rerendering.class);

    private final Posts posts;
    private final Comments comments;
    private final Markup markup;
    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;

    Rerendering(
            Posts posts,
            Comments comments,
            Markup markup,
            JdbcClient jdbc,
            ContentWriteTemplate writes) {
        this.posts = posts;
        this.comments = comments;
        this.markup = markup;
        this.jdbc = jdbc;
        this.writes = writes;
    }

    @Scheduled(initialDelay = 2, fixedDelay = 86_400, timeUnit = TimeUnit.SECONDS)
    void run() {
        renderStale("post", "post_bodies", "post_id", id -> posts.findById(id).ifPresent(this::renderPost));
        renderStale("comment", "comments", "id", id -> comments.findById(id).ifPresent(this::renderComment));
    }

    private void renderStale(String what, String table, String idColumn, LongConsumer render) {
        List<Long> stale = jdbc.sql("select " + idColumn + " from " + table + " where renderer_version < ?")
                .param(Markup.VERSION)
                .query((row, index) -> row.getLong(idColumn))
                .list();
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
        Rendered rendered = markup.render(stale.content(), stale.format());
        writes.executeWithoutResult(changes -> {
            posts.findById(stale.id())
                    .filter(post -> post.content().equals(stale.content()) && post.format() == stale.format())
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
