package blog.daybook.transfer.formats.markdown.rules;

import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.WrittenDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A piece of a site's code that decides which files are built. It is never run, so it is judged by the front matter
 * fields that it reads.
 *
 * @param code its tokens, with a space between them
 */
public record DraftFilter(String code, Set<String> fields) {

    private static final Pattern FIELD_READ = Pattern.compile("\\b(?:data|frontmatter) (?:\\? )?\\. (\\w+)");
    private static final Pattern UNPACKED =
            Pattern.compile("\\{ ([\\w ,]+) } (?:\\) (?:=>|\\{)|= (?:\\w+ \\. )?data\\b)");
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)drafts?|isDraft|data|id|page|permalink|title|slug|path|\\w*date\\w*|tags|categor\\w+|lang\\w*|locale|layout"
                    + "|template\\w*|(post|content)?_?type|featured|eleventy\\w+");
    private static final Pattern OPT_IN = Pattern.compile("(?i)(is_?)?(publish(ed)?|public|visible|live|ready)");
    private static final Pattern OPT_OUT =
            Pattern.compile("(?i)(is_?)?(private|hidden|hide|unlisted|secret|wip|unpublished)");

    public static DraftFilter of(String code) {
        Stream<String> unpacked = UNPACKED.matcher(code)
                .results()
                .flatMap(names -> Arrays.stream(names.group(1).split(" ?, ?")));
        return new DraftFilter(
                code,
                Stream.concat(FIELD_READ.matcher(code).results().map(read -> read.group(1)), unpacked)
                        .collect(Collectors.toSet()));
    }

    /** For code that does much else. Only the fields that plainly say whether to publish count. */
    public static DraftFilter ofPublishingIn(String code) {
        Set<String> fields = of(code).fields().stream()
                .filter(field -> field.matches("(?i)(is_?)?(publish(ed)?|public|private)"))
                .collect(Collectors.toCollection(TreeSet::new));
        return new DraftFilter(String.join(", ", fields), fields);
    }

    /** There is no doubt if the code reads only fields whose meaning is known, and they call this file public. */
    public Optional<Doubt> doubtAbout(PostFile file) {
        boolean understood = !fields.isEmpty() && fields.stream().allMatch(field -> letsThrough(field, file.fields()));
        return understood ? Optional.empty() : Optional.of(Doubt.ofRule(code));
    }

    private static boolean letsThrough(String field, Fields values) {
        if (OPT_IN.matcher(field).matches()) {
            return values.isTrue(field) || WrittenDate.parse(values.text(field)).isPresent();
        }
        if (field.equals("status")) {
            return values.text(field).matches("(?i)publish(ed)?|public|live");
        }
        return OPT_OUT.matcher(field).matches()
                ? !values.isTrue(field)
                : HARMLESS.matcher(field).matches();
    }
}
