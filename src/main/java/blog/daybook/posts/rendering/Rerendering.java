package blog.daybook.posts.rendering;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.markup.Markup;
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
import org.springframework.transaction.support.TransactionTemplate;

/** Renders again, one at a time while the blog serves, whatever another version of the renderer has stored. */
@Component
class Rerendering {

    private static final Logger LOG = LoggerFactory.getLogger(Rerendering.class);

    private final Posts posts;
    private final Comments comments;
    private final Markup markup;
    private final JdbcClient jdbc;
    private final ChangeLog changes;
    private final TransactionTemplate transactions;

    Rerendering(
            Posts posts,
            Comments comments,
            Markup markup,
            JdbcClient jdbc,
            ChangeLog changes,
            TransactionTemplate transactions) {
        this.posts = posts;
        this.comments = comments;
        this.markup = markup;
        this.jdbc = jdbc;
        this.changes = changes;
        this.transactions = transactions;
    }

    @Scheduled(initialDelay = 2, fixedDelay = 86_400, timeUnit = TimeUnit.SECONDS)
    void run() {
        renderStale("post", "post_bodies", "post_id", id -> posts.findById(id).ifPresent(this::renderPost));
        renderStale("comment", "comments", "id", id -> comments.findById(id).ifPresent(this::renderComment));
    }

    private void renderStale(String what, String table, String idColumn, LongConsumer render) {
        List<Long> stale = jdbc.sql("select " + idColumn + " from " + table + " where renderer_version < ?")
                .param(Markup.VERSION)
                .query((row, index) -> row.getLong(1))
                .list();
        for (long id : stale) {
            try {
                transactions.executeWithoutResult(transaction -> {
                    changes.lockForWriting();
                    render.accept(id);
                });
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

    private void renderPost(Post post) {
        post.write(post.content(), post.format(), markup.render(post.content(), post.format()));
        changes.record(Subject.POST, post.id());
    }

    private void renderComment(Comment comment) {
        comment.renderAgain(markup.renderComment(comment.card().body(), comment.format()));
        changes.record(Subject.COMMENTS, comment.post().id());
    }
}
