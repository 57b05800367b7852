package blog.daybook.accounts;

import blog.daybook.platform.NotFound;
import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

public interface Authors extends Repository<Author, Long> {

    Optional<Author> findById(long id);

    Optional<Author> findByUsername(String username);

    List<Author> findByUsernameOrEmailIgnoreCase(String username, String email);

    Optional<Author> findBySlug(String slug);

    List<Author> findByRoleOrderById(Role role);

    List<Author> findAllByOrderByUsername();

    Author save(Author author);

    default Author require(long id) {
        return findById(id).orElseThrow(NotFound::new);
    }
}
