package blog.daybook.database.backup;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An archive in the backups folder. Its name says when and why it was taken. */
public record StoredBackup(Path path, Instant takenAt, Occasion occasion) {

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("daybook-([0-9T.]+Z)-([a-z-]+)\\.zip");

    static StoredBackup in(Path folder, Instant takenAt, Occasion occasion) {
        return new StoredBackup(
                folder.resolve("daybook-" + TIME.format(takenAt) + "-" + occasion.label() + ".zip"), takenAt, occasion);
    }

    static Optional<StoredBackup> at(Path path) {
        Matcher name = NAME.matcher(path.getFileName().toString());
        if (!name.matches()) {
            return Optional.empty();
        }
        try {
            Instant takenAt = TIME.parse(name.group(1), Instant::from);
            return Stream.of(Occasion.values())
                    .filter(occasion -> occasion.label().equals(name.group(2)))
                    .map(occasion -> new StoredBackup(path, takenAt, occasion))
                    .findFirst();
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public String name() {
        return path.getFileName().toString();
    }

    public enum Occasion {
        DAILY,
        MANUAL,
        BEFORE_MIGRATION,
        BEFORE_ROLLBACK,
        BEFORE_RESET,
        BEFORE_RESTORE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
