package blog.daybook.posts;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface Comments extends Repository<Comment, Long> {

    Optional<Comment> findById(long id);

    List<Comment> findTop20ByFingerprintAndCreatedAtAfterOrderByIdDesc(String fingerprint, Instant after);

    List<Comment> findByIdInOrderByIdDesc(Collection<Long> ids);

    boolean existsByIdAndPostId(long id, long postId);

    @Modifying
    @Query("update Comment c set c.parent = :newParent where c.parent = :parent")
    void moveReplies(Comment parent, @Nullable Comment newParent);

    Comment save(Comment comment);

    void flush();
}
