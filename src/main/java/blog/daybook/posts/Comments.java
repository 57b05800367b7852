package blog.daybook.posts;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

public interface Comments extends Repository<Comment, Long> {

    Optional<Comment> findById(long id);

    List<Comment> findTop20ByFingerprintAndCreatedAtAfterOrderByIdDesc(String fingerprint, Instant after);

    Comment save(Comment comment);

    void delete(Comment comment);

    void flush();
}
