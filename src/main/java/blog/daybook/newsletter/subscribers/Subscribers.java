package blog.daybook.newsletter.subscribers;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;

interface Subscribers extends CrudRepository<Subscriber, Long> {

    Optional<Subscriber> findByEmail(String email);

    Page<Subscriber> findByEmailContainingOrderByIdDesc(String part, Pageable page);

    Page<Subscriber> findByStatusAndEmailContainingOrderByIdDesc(SubscriberStatus status, String part, Pageable page);

    List<Subscriber> findByIdGreaterThanOrderById(long id, Limit limit);

    long countByStatus(SubscriberStatus status);

    @Modifying
    @Query("delete from Subscriber where status = UNCONFIRMED and coalesce(askedAt, createdAt) <= :time")
    void deleteUnconfirmedSince(Instant time);
}
