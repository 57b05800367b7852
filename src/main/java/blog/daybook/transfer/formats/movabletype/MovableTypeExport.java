package blog.daybook.transfer.formats.movabletype;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.PostEdit;
import blog.daybook.site.Addresses;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Paragraphs;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** Makes entries of Movable Type's sections. Its dates name no zone, so they are read in the blog's. */
record MovableTypeExport(List<TextFile> files, ZoneId zone) implements OldBlog {

    private static final Pattern DATE =
            Pattern.compile("(?i)(\\d\\d?)/(\\d\\d?)/(\\d{4})\\s+(\\d\\d?):(\\d\\d)(?::(\\d\\d))?\\s*([AP]M)?");
    private static final Pattern TAG = Pattern.compile("\"([^\"]++)\"|([^,\\s][^,]*+)");
    private static final Pattern HATENA_KEYWORD = Pattern.compile("<a class=\"keyword\" href=\"[^\"]*+\">([^<]*+)</a>");

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        for (TextFile file : files) {
            SectionReader.read(file, notes, sections -> {
                Section fields = sections.get(0);
                entries.accept(entryOf(fields, sections, notes.at(file.name(), fields.line(), fields.get("TITLE"))));
            });
        }
    }

    private Entry entryOf(Section fields, List<Section> sections, Notes.At notes) {
        Instant date = dateOf(fields.get("DATE"));
        String basename = fields.get("BASENAME");
        boolean markdown = fields.get("CONVERT BREAKS").toLowerCase(Locale.ROOT).startsWith("markdown");
        PostEdit post = new PostEdit()
                .title(Html.text(fields.get("TITLE")))
                // Hatena's usual basename is a date and a time, which makes a poor slug.
                .slug(basename.matches("[0-9/]+") ? "" : basename.replace('_', '-'))
                .format(markdown ? Format.MARKDOWN : Format.HTML)
                .excerpt(Html.text(text(sections, "EXCERPT")))
                .cover(fields.get("IMAGE"))
                .commentsOpen(!fields.get("ALLOW COMMENTS").matches("[02]"))
                .published(isPublic(fields, date, notes))
                .publishedAt(date);
        if (!text(sections, "EXTENDED BODY PRIVATE").isEmpty()) {
            notes.add(Reason.PRIVATE_REMARK, "EXTENDED BODY PRIVATE");
        }
        String address = fields.get("UNIQUE URL");
        String key = "mt:" + fields.get("DATE") + " " + (basename.isEmpty() ? fields.get("TITLE") : basename);
        return new Entry(
                new Origin(
                        address.isEmpty() ? key : address,
                        notes.place(),
                        address.isEmpty() ? List.of() : List.of(address),
                        guesses(basename, date)),
                post,
                fields.get("AUTHOR").isEmpty() ? null : OldAuthor.named(fields.get("AUTHOR")),
                tagsOf(fields),
                () -> body(sections, fields.get("CONVERT BREAKS"), notes),
                () -> commentsOf(sections, notes),
                date,
                null);
    }

    private static boolean isPublic(Section fields, @Nullable Instant date, Notes.At notes) {
        String status = fields.get("STATUS").toLowerCase(Locale.ROOT);
        if (!status.matches("publish|future|draft")) {
            notes.add(Reason.UNPUBLISHED, status);
        }
        if (date == null) {
            notes.add(Reason.DATE_UNREADABLE, fields.get("DATE"));
        }
        return status.matches("publish|future") && date != null;
    }

    /** The export does not say which addresses the blog used, so these are the defaults of Hatena and Movable Type. */
    private List<String> guesses(String basename, @Nullable Instant date) {
        if (basename.isEmpty() || date == null) {
            return List.of();
        }
        String month = Addresses.pathOf(YearMonth.from(date.atZone(zone)));
        Stream<String> files = Stream.of(basename, basename.replace('_', '-'))
                .flatMap(name -> Stream.of(month + name + ".html", "/archives" + month + name + ".html"));
        return Stream.concat(Stream.of("/entry/" + basename), basename.contains("/") ? Stream.empty() : files)
                .distinct()
                .toList();
    }

    private static List<OldTag> tagsOf(Section fields) {
        Stream<String> tags = TAG.matcher(fields.get("TAGS"))
                .results()
                .map(tag -> requireNonNullElse(tag.group(1), tag.group()).strip());
        return Stream.of(fields.all("PRIMARY CATEGORY").stream(), fields.all("CATEGORY").stream(), tags)
                .flatMap(names -> names)
                .distinct()
                // Movable Type hides a tag that starts with an at sign.
                .map(name -> new OldTag(
                        name,
                        "",
                        name.startsWith("@"),
                        List.of("/archive/category/" + UriUtils.encode(name, UTF_8)),
                        List.of()))
                .toList();
    }

    private static String body(List<Section> sections, String conversion, Notes.At notes) {
        String more = text(sections, "EXTENDED BODY");
        String text = text(sections, "BODY") + (more.isEmpty() ? "" : "\n\n<!--more-->\n\n" + more);
        if (conversion.matches("(?i)textile.*")) {
            notes.add(Reason.UNKNOWN_SHORTCODE, conversion);
        }
        String unlinked = Html.withoutFlash(HATENA_KEYWORD.matcher(text).replaceAll("$1"));
        return conversion.matches("(?i)0|markdown.*|richtext|wysiwyg") ? unlinked : Paragraphs.add(unlinked);
    }

    private List<OldComment> commentsOf(List<Section> sections, Notes.At notes) {
        List<OldComment> comments = new ArrayList<>();
        for (Section section : sections) {
            if (section.name().equals("PING")) {
                notes.add(Reason.COMMENT_SKIPPED, "PING: " + section.get("URL"));
            } else if (section.name().equals("COMMENT")) {
                String html = Paragraphs.add(section.commentText());
                // The format gives a comment no id, so the import makes a key from its content.
                comments.add(new OldComment(
                        "",
                        "",
                        new CommentInput(section.get("AUTHOR"), html, section.get("EMAIL"), section.get("URL"), null),
                        Format.HTML,
                        section.get("SECRET").equals("1") ? CommentStatus.PENDING : CommentStatus.APPROVED,
                        null,
                        dateOf(section.get("DATE"))));
            }
        }
        return comments;
    }

    private static String text(List<Section> sections, String name) {
        return sections.stream()
                .filter(section -> section.name().equals(name))
                .map(Section::text)
                .collect(Collectors.joining("\n\n"));
    }

    /** The format puts the month first, so a date that would be ambiguous elsewhere is not here. */
    private @Nullable Instant dateOf(String written) {
        Matcher date = DATE.matcher(written);
        if (!date.matches()) {
            return WrittenDate.instant(written, zone).orElse(null);
        }
        IntUnaryOperator part = group -> Integer.parseInt(requireNonNullElse(date.group(group), "0"));
        int hour = part.applyAsInt(4);
        if (date.group(7) != null && hour <= 12) {
            hour = hour % 12 + (date.group(7).equalsIgnoreCase("PM") ? 12 : 0);
        }
        try {
            return LocalDate.of(part.applyAsInt(3), part.applyAsInt(1), part.applyAsInt(2))
                    .atTime(hour, part.applyAsInt(5), part.applyAsInt(6))
                    .atZone(zone)
                    .toInstant();
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    @Override
    public OldSite site() {
        Map<String, String> feeds = Map.of("/feed", "/feed.xml", "/atom.xml", "/feed.xml", "/rss", "/rss.xml");
        return new OldSite("Movable Type", Map.of(), List.of(), feeds, List.of());
    }
}
