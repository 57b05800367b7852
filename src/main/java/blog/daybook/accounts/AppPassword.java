package blog.daybook.accounts;

import blog.daybook.text.Secrets;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;

/** A password for one script. It is long and random, so a quick digest protects it as well as bcrypt would. */
@Entity
@Table(name = "app_passwords")
public class AppPassword {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Author author;

    private String label;

    @SuppressWarnings("UnusedVariable") // Read by queries.
    private String secretHash;

    private Instant createdAt;

    protected AppPassword() {}

    AppPassword(Author author, String label, String secret, Instant now) {
        this.author = author;
        this.label = label;
        this.secretHash = Secrets.sha256(secret);
        this.createdAt = now;
    }

    boolean belongsTo(long authorId) {
        return author.id() == authorId;
    }

    public long id() {
        return id;
    }

    public String label() {
        return label;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
