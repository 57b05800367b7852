package blog.daybook.newsletter.subscribers;

import java.time.Instant;
import java.util.Collection;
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

    /** A derived query that is prepared at build time would take _ and % in the part for wildcards. */
    @Query("select s from Subscriber s where s.status in :statuses and locate(:part, s.email) > 0 order by s.id desc")
    Page<Subscriber> search(Collection<SubscriberStatus> statuses, String part, Pageable page);

    List<Subscriber> findByIdGreaterThanOrderById(long id, Limit limit);

    long countByStatus(SubscriberStatus status);

    @Modifying
    @Query("delete from Subscriber where status = UNCONFIRMED and coalesce(askedAt, createdAt) <= :time")
    void deleteUnconfirmedSince(Instant time);
}
