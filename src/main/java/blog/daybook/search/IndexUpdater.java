package blog.daybook.search;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.changes.ChangeLog.Position;
import blog.daybook.posts.Article;
import blog.daybook.posts.queries.SearchablePosts;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/**
 * Updates an index to the end of the change log. It reindexes single posts if the log is complete, and otherwise
 * rebuilds the index.
 */
@Component
class IndexUpdater {

    private static final int CHANGES_AT_ONCE = 200;
    private static final int POSTS_AT_ONCE = 50;
    private static final int POSTS_BETWEEN_REFRESHES = 5000;

    private final ChangeLog log;
    private final SearchablePosts posts;

    IndexUpdater(ChangeLog log, SearchablePosts posts) {
        this.log = log;
        this.posts = posts;
    }

    void catchUp(OpenIndex index, BooleanSupplier wanted) throws IOException {
        Position end = log.position();
        while (wanted.getAsBoolean()) {
            Position at = index.position();
            if (at != null && at.equals(end)) {
                break;
            }
            List<Change> changes = at == null || !at.lineage().equals(end.lineage()) || at.number() > end.number()
                    ? List.of()
                    : log.after(at.number(), (int) Math.min(CHANGES_AT_ONCE, end.number() - at.number()));
            if (at != null && canFollow(changes, at)) {
                follow(index, changes);
                index.reached(new Position(
                        end.lineage(), changes.get(changes.size() - 1).number()));
            } else {
                rebuild(index, end, wanted);
            }
        }
        index.searchers().maybeRefreshBlocking();
    }

    private static boolean canFollow(List<Change> changes, Position at) {
        return !changes.isEmpty()
                && changes.get(0).number() == at.number() + 1
                && changes.stream().noneMatch(change -> change.subject() == Subject.EVERYTHING);
    }

    private void follow(OpenIndex index, List<Change> changes) throws IOException {
        List<Long> ids = changes.stream()
                .filter(change -> change.subject() == Subject.POST)
                .map(Change::subjectId)
                .distinct()
                .toList();
        for (int from = 0; from < ids.size(); from += POSTS_AT_ONCE) {
            List<Long> batch = ids.subList(from, Math.min(ids.size(), from + POSTS_AT_ONCE));
            List<Article> published = posts.withIds(batch);
            for (long id : batch) {
                index.writer().deleteDocuments(PostDocuments.key(id));
            }
            add(index, published);
        }
    }

    /** Changes made during the rebuild come after {@code start} in the log, so they are indexed afterwards. */
    private void rebuild(OpenIndex index, Position start, BooleanSupplier wanted) throws IOException {
        index.clear();
        long lastId = 0;
        for (int done = 0; wanted.getAsBoolean(); done += POSTS_AT_ONCE) {
            List<Article> batch = posts.after(lastId, POSTS_AT_ONCE);
            if (batch.isEmpty()) {
                index.reached(start);
                return;
            }
            add(index, batch);
            lastId = batch.get(batch.size() - 1).card().id();
            if (done % POSTS_BETWEEN_REFRESHES == 0) {
                index.searchers().maybeRefresh();
            }
        }
    }

    private static void add(OpenIndex index, List<Article> articles) throws IOException {
        for (Article article : articles) {
            index.writer().addDocument(PostDocuments.of(article));
        }
    }
}
