package blog.daybook.transfer.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where an entry came from.
 *
 * @param key identifies the entry in a later import
 * @param fallbackKey identifies it if the key has changed
 * @param place how the report names it
 * @param addresses where the old blog served it, its permalink first; absolute or from the root, and encoded or not
 * @param guesses where the old blog may have served it
 * @param file the file that its relative links start from
 * @param originalKey the key of the entry that this one translates, or empty
 */
public record Origin(
        String key,
        String fallbackKey,
        String place,
        List<String> addresses,
        List<String> guesses,
        @Nullable Path file,
        String originalKey) {

    /** The prefix of the key of an entry that Daybook exported. The post's uid follows it. */
    public static final String OWN = "urn:uuid:";

    public Origin(String key, String place, List<String> addresses, List<String> guesses) {
        this(key, key, place, addresses, guesses, null);
    }

    public Origin(
            String key,
            String fallbackKey,
            String place,
            List<String> addresses,
            List<String> guesses,
            @Nullable Path file) {
        this(key, fallbackKey, place, addresses, guesses, file, "");
    }

    public Origin translating(String keyOfOriginal) {
        return new Origin(key, fallbackKey, place, addresses, guesses, file, keyOfOriginal);
    }

    public Optional<String> uid() {
        return uidIn(key);
    }

    public static Optional<String> uidIn(String key) {
        return key.matches(OWN + "[0-9a-f-]{36}") ? Optional.of(key.substring(OWN.length())) : Optional.empty();
    }
}
