package blog.daybook.posts;

import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

public interface Revisions extends Repository<Revision, Long> {

    Optional<Revision> findByIdAndPostId(long id, long postId);

    Optional<Revision> findFirstByPostIdAndIdLessThanOrderByIdDesc(long postId, long id);

    List<Revision> findByPostIdAndAuthorIdAndCauseOrderByIdDesc(long postId, long authorId, Revision.Cause cause);

    Revision save(Revision revision);

    default Optional<Revision> findLatest(long postId) {
        return findFirstByPostIdAndIdLessThanOrderByIdDesc(postId, Long.MAX_VALUE);
    }
}
