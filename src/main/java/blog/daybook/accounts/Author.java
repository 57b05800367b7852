package blog.daybook.accounts;

import blog.daybook.text.Slug;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Somebody who writes on the blog. The association with their posts is mapped from its owning side alone,
 * {@code Post.author}, because an author may have any number of posts and this package lies below that of posts.
 */
@Entity
@Table(name = "authors")
public class Author {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String username;
    private String displayName;
    private String slug;
    private String email;
    private String biography;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String passwordHash;
    private boolean enabled;
    private Instant createdAt;
    private long credentialsVersion;

    @Embedded
    private @Nullable SecondFactor secondFactor;

    protected Author() {}

    Author(String username, Slug slug, Profile profile, Role role, Instant now) {
        this.username = username;
        this.slug = slug.value();
        this.displayName = profile.displayName();
        this.email = profile.email();
        this.biography = profile.biography();
        this.role = role;
        this.enabled = true;
        this.createdAt = now;
    }

    void describe(Profile profile) {
        displayName = profile.displayName();
        email = profile.email();
        biography = profile.biography();
    }

    void protectWith(String hash) {
        passwordHash = hash;
        endSessionsAndLinks();
        if (secondFactor != null) {
            secondFactor.forgetWrongCodes();
        }
    }

    void addSecondFactor(SecondFactor factor) {
        secondFactor = factor;
        endSessionsAndLinks();
    }

    void removeSecondFactor() {
        secondFactor = null;
    }

    void endSessionsAndLinks() {
        credentialsVersion++;
    }

    void appoint(Role newRole) {
        role = newRole;
    }

    void enable() {
        enabled = true;
    }

    void disable() {
        enabled = false;
        endSessionsAndLinks();
    }

    SignedIn signIn() {
        return new SignedIn(id, username, displayName, role);
    }

    public boolean canSignIn() {
        return enabled && passwordHash != null;
    }

    boolean isWorkingAdmin() {
        return role == Role.ADMIN && canSignIn();
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    @Nullable
    SecondFactor secondFactor() {
        return secondFactor;
    }

    public boolean hasSecondFactor() {
        return secondFactor != null;
    }

    public CredentialsVersion credentialsVersion() {
        return new CredentialsVersion(id, credentialsVersion);
    }

    public long id() {
        return id;
    }

    public String username() {
        return username;
    }

    public String displayName() {
        return displayName;
    }

    public String slug() {
        return slug;
    }

    public Profile profile() {
        return new Profile(displayName, email, biography);
    }

    public Role role() {
        return role;
    }

    public boolean enabled() {
        return enabled;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
