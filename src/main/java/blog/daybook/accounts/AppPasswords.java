package blog.daybook.accounts;

import java.util.List;
import org.springframework.data.repository.CrudRepository;

interface AppPasswords extends CrudRepository<AppPassword, Long> {

    List<AppPassword> findByAuthorIdOrderById(long authorId);

    boolean existsByAuthorIdAndSecretHash(long authorId, String secretHash);
}
