package blog.daybook.transfer.report;

import blog.daybook.text.Text;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;

/** Gathers an import's report. */
public final class ReportBuilder implements Notes {

    private static final int NOTES_PER_REASON = 5000;
    private static final int LONGEST_DETAIL = 300;
    private static final int SAMPLES = 3;
    private static final int LONGEST_SAMPLE = 6000;

    private final Map<String, Long> counts = new HashMap<>();
    private final Map<String, Long> states = new TreeMap<>();
    private final Map<Reason, Set<Report.Note>> notes = new EnumMap<>(Reason.class);
    private final Map<Reason, Long> unlisted = new EnumMap<>(Reason.class);
    private final List<Report.Sample> samples = new ArrayList<>();
    private String lastChanged = "";

    @Override
    public void add(Reason reason, String place, String detail) {
        Set<Report.Note> listed = notes.computeIfAbsent(reason, first -> new LinkedHashSet<>());
        if (listed.size() < NOTES_PER_REASON) {
            listed.add(new Report.Note(Text.line(place), Text.cut(Text.line(detail), LONGEST_DETAIL)));
        } else {
            unlisted.merge(reason, 1L, Long::sum);
        }
        switch (reason) {
            case UNREADABLE_FILE, TRASHED, TEXT_MISSING, RESPONSE -> count(Report.Thing.POSTS, Report.Outcome.SKIPPED);
            case COMMENT_SKIPPED -> count(Report.Thing.COMMENTS, Report.Outcome.SKIPPED);
            case ADDRESS_TAKEN -> count(Report.Thing.REDIRECTS, Report.Outcome.SKIPPED);
            default -> lastChanged = reason.effect() == Reason.Effect.CHANGED ? place : lastChanged;
        }
    }

    public void count(Report.Thing thing, Report.Outcome outcome) {
        counts.merge(thing + "." + outcome, 1L, Long::sum);
    }

    public void countState(Report.Thing thing, Enum<?> state) {
        states.merge(thing + "." + state, 1L, Long::sum);
    }

    /** Counts the entry that has just been handled as changed, if a note said so. */
    public void countIfChanged(Report.Thing thing, String place) {
        if (lastChanged.equals(place)) {
            count(thing, Report.Outcome.CHANGED);
        }
    }

    /** Keeps the start of the first few posts. The HTML must be sanitised. */
    public void offerSample(String title, String html, boolean draft) {
        if (samples.size() < SAMPLES && !html.isBlank()) {
            Document start = Jsoup.parseBodyFragment(Text.cut(html, LONGEST_SAMPLE));
            start.outputSettings().prettyPrint(false);
            start.select("[id]").removeAttr("id");
            // A dry run stores no files, so these would show as broken images.
            start.select("img[src^=/media/]")
                    .forEach(image -> image.replaceWith(
                            new TextNode("[" + image.attr(image.attr("alt").isEmpty() ? "src" : "alt") + "]")));
            samples.add(new Report.Sample(title, start.body().html(), draft));
        }
    }

    public Report build(String format, boolean dryRun) {
        List<Report.Row> rows = Arrays.stream(Report.Thing.values())
                .map(thing -> new Report.Row(
                        thing,
                        Arrays.stream(Report.Outcome.values())
                                .map(outcome -> counts.getOrDefault(thing + "." + outcome, 0L))
                                .toList()))
                .toList();
        List<Report.Group> groups = notes.entrySet().stream()
                .map(group -> new Report.Group(
                        group.getKey(),
                        group.getValue().size() + unlisted.getOrDefault(group.getKey(), 0L),
                        List.copyOf(group.getValue())))
                .toList();
        return new Report(format, dryRun, rows, states, groups, samples);
    }
}
