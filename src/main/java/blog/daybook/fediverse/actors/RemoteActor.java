package blog.daybook.fediverse.actors;

import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.signatures.HttpSignature;
import blog.daybook.fediverse.signatures.Pem;
import blog.daybook.text.Text;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An account on another server.
 *
 * @param handle such as {@code @ada@example.social}, always with the host of its id
 * @param url its page for people
 * @param sharedInbox its own inbox, if its server shares none
 * @param publicKey as PEM
 */
public record RemoteActor(
        String uri,
        String handle,
        String name,
        String url,
        String inbox,
        String sharedInbox,
        String publicKey,
        Instant fetchedAt) {

    private static final int LONGEST_NAME = 60;

    /** These could turn the handle after a name round, and make it read as another. */
    private static final Pattern DIRECTION_CONTROLS = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    /** Empty if the document has no inbox, or if the key is unusable or names another owner. */
    public static Optional<RemoteActor> of(ActivityObject document, ActivityObject key, Instant fetchedAt) {
        String uri = document.id();
        String inbox = document.first("inbox").id();
        String shared = document.first("endpoints").first("sharedInbox").id();
        String pem = key.text("publicKeyPem");
        boolean ownKey = Stream.of("owner", "controller")
                .flatMap(name -> key.ids(name).stream())
                .allMatch(uri::equals);
        if (WebAddresses.parse(inbox).isEmpty() || !ownKey || Pem.publicKey(pem).isEmpty()) {
            return Optional.empty();
        }
        String username = Text.cut(document.text("preferredUsername").replaceAll("[^\\p{L}\\p{N}_.-]", ""), 60);
        String name =
                Text.line(DIRECTION_CONTROLS.matcher(document.text("name")).replaceAll(""));
        return Optional.of(new RemoteActor(
                uri,
                "@" + username + "@" + WebAddresses.server(uri),
                Text.cut(name.isEmpty() ? username : name, LONGEST_NAME),
                WebAddresses.haveSameOrigin(document.url(), uri) ? document.url() : uri,
                inbox,
                WebAddresses.parse(shared).isPresent() ? shared : inbox,
                pem,
                fetchedAt));
    }

    /** The key with this id among those that an actor's document lists, or else the first. */
    public static ActivityObject keyIn(ActivityObject document, String keyId) {
        return document.all("publicKey").stream()
                .filter(key -> key.id().equals(keyId))
                .findFirst()
                .orElse(document.first("publicKey"));
    }

    public boolean hasMade(HttpSignature signature) {
        return Pem.publicKey(publicKey).filter(signature::isMadeWith).isPresent();
    }
}
