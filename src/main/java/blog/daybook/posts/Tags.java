package blog.daybook.posts;

import java.util.Optional;
import org.springframework.data.repository.CrudRepository;

public interface Tags extends CrudRepository<Tag, Long> {

    Optional<Tag> findByNameKey(String nameKey);

    boolean existsBySlug(String slug);
}
