package blog.daybook.newsletter.subscribers;

import java.util.Optional;
import org.springframework.data.repository.CrudRepository;

interface Subscribers extends CrudRepository<Subscriber, Long> {

    Optional<Subscriber> findByEmail(String email);
}
