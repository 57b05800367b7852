package blog.daybook.transfer.report;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.messages.Messages;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Status;
import blog.daybook.transfer.model.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What an import did, or for a dry run, would do.
 *
 * @param states how many of the export's posts and comments are in each state, such as {@code POSTS.DRAFT}
 * @param samples the first few posts, rendered
 */
public record Report(
        String format,
        boolean dryRun,
        List<Row> rows,
        Map<String, Long> states,
        List<Group> groups,
        List<Sample> samples) {

    /** Reports that an earlier version stored have no samples. */
    public Report {
        samples = requireNonNullElse(samples, List.of());
    }

    public record Sample(String title, String html, boolean draft) {}

    public enum Thing {
        POSTS,
        PAGES,
        COMMENTS,
        TAGS,
        AUTHORS,
        FILES,
        REDIRECTS;

        public static Thing of(Kind kind) {
            return kind == Kind.PAGE ? PAGES : POSTS;
        }
    }

    public enum Outcome {
        CREATED,
        UPDATED,
        UNCHANGED,
        SKIPPED,
        /** The item was imported with alterations. It is also counted under one of the other outcomes. */
        CHANGED
    }

    /** The counts are in the order of {@link Outcome}. */
    public record Row(Thing thing, List<Long> counts) {}

    /** The notes for one reason. The count can exceed the number of notes, because only a limited number are kept. */
    public record Group(Reason reason, long count, List<Note> notes) {

        public boolean makesDrafts() {
            return switch (reason) {
                case PASSWORD, PRIVATE, MEMBERS_ONLY, UNPUBLISHED, UNKNOWN_GENERATOR, DATE_UNREADABLE -> true;
                case DOUBTFUL_FRONT_MATTER, DOUBTFUL_RULE, DOUBTFUL_NAME, DOUBTFUL_RESPONSE -> true;
                default -> false;
            };
        }
    }

    public record Note(String place, String detail) {}

    public Report withoutSamples() {
        return new Report(format, dryRun, rows, states, groups, List.of());
    }

    public long count(Thing thing, Outcome outcome) {
        return rows.stream()
                .filter(row -> row.thing() == thing)
                .mapToLong(row -> row.counts().get(List.of(Outcome.values()).indexOf(outcome)))
                .sum();
    }

    public List<String> describeStates(Messages messages) {
        Map<Thing, List<? extends Enum<?>>> kinds = new EnumMap<>(Thing.class);
        kinds.put(Thing.POSTS, List.of(Status.PUBLISHED, Status.SCHEDULED, Status.DRAFT));
        kinds.put(Thing.PAGES, List.of(Status.PUBLISHED, Status.SCHEDULED, Status.DRAFT));
        kinds.put(Thing.COMMENTS, List.of(CommentStatus.APPROVED, CommentStatus.PENDING, CommentStatus.SPAM));
        List<String> sentences = new ArrayList<>();
        kinds.forEach((thing, possible) -> {
            Object[] counts = possible.stream()
                    .map(state -> states.getOrDefault(thing + "." + state, 0L))
                    .toArray();
            if (Arrays.stream(counts).anyMatch(count -> !count.equals(0L))) {
                sentences.add(messages.get("import.states." + thing, counts));
            }
        });
        return sentences;
    }
}
