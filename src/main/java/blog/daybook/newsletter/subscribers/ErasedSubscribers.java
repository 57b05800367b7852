package blog.daybook.newsletter.subscribers;

import static java.util.Objects.requireNonNull;

import blog.daybook.text.Secrets;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Digests of the addresses that were stopped and then erased. Only its owner can put such an address back. */
@Repository
class ErasedSubscribers {

    private final JdbcClient jdbc;

    ErasedSubscribers(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(String email) {
        remove(email);
        jdbc.sql("insert into erased_subscribers (address_hash) values (?)")
                .param(Secrets.sha256(email))
                .update();
    }

    void remove(String email) {
        jdbc.sql("delete from erased_subscribers where address_hash = ?")
                .param(Secrets.sha256(email))
                .update();
    }

    Set<String> among(Collection<String> emails) {
        Map<String, String> byHash = emails.stream().collect(Collectors.toMap(Secrets::sha256, email -> email));
        return Set.copyOf(jdbc.sql("select address_hash from erased_subscribers where address_hash in (:hashes)")
                .param("hashes", byHash.keySet())
                .query((row, index) -> requireNonNull(byHash.get(row.getString(1))))
                .list());
    }
}
