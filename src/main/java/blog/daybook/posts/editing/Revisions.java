package blog.daybook.posts.editing;

import blog.daybook.posts.Post;
import blog.daybook.posts.Revision;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Finds revisions. {@link Post#addRevision} stores them. */
public interface Revisions extends Repository<Revision, Long> {

    /** Newest first, and without their text. */
    @Query("""
            select r.id, r.author.displayName, r.cause, r.title, r.savedAt
            from Revision r where r.post = :post order by r.id desc""")
    List<Summary> summariesOf(Post post);

    Optional<Revision> findByPostAndId(Post post, long id);

    Optional<Revision> findFirstByPostAndIdLessThanOrderByIdDesc(Post post, long id);

    List<Revision> findByPostAndAuthorIdAndCauseOrderByIdDesc(Post post, long authorId, Revision.Cause cause);

    boolean existsByPostAndPostVersionGreaterThanEqual(Post post, int version);

    default Optional<Revision> findLatest(Post post) {
        return findFirstByPostAndIdLessThanOrderByIdDesc(post, Long.MAX_VALUE);
    }

    record Summary(long id, String author, Revision.Cause cause, String title, Instant savedAt) {}
}
