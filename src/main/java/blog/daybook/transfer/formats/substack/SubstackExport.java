package blog.daybook.transfer.formats.substack;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.text.Text;
import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.MappingIterator;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Reads the rows of {@code posts.csv}, by the names of their columns, and the text of each from {@code posts/}. */
final class SubstackExport implements OldBlog {

    private final TextFile table;
    private final ImportContext context;

    SubstackExport(TextFile table, ImportContext context) {
        this.table = table;
        this.context = context;
    }

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        try (BufferedReader text = new BufferedReader(table.open(notes))) {
            int line = 1;
            String header = text.readLine();
            for (; header != null && !header.toLowerCase(Locale.ROOT).contains("post_id"); line++) {
                header = text.readLine();
            }
            MappingIterator<Map<String, String>> rows = new CsvMapper()
                    .readerForMapOf(String.class)
                    .with(schemaOf(requireNonNullElse(header, "")))
                    .withFeatures(CsvReadFeature.SKIP_EMPTY_LINES, CsvReadFeature.IGNORE_TRAILING_UNMAPPABLE)
                    .readValues(text);
            while (rows.hasNextValue()) {
                Row row = new Row(rows.nextValue());
                line++;
                if (!row.get("post_id").isEmpty()) {
                    entryOf(row, notes.at(table.name(), line, row.get("title"))).ifPresent(entries);
                }
            }
        } catch (JacksonException e) {
            throw UnreadableException.json(table.name(), e);
        }
    }

    /** A spreadsheet may have saved the table with another separator. */
    private static CsvSchema schemaOf(String header) {
        char separator = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
        CsvSchema.Builder schema = CsvSchema.builder().setColumnSeparator(separator);
        for (String column : header.split(String.valueOf(separator), -1)) {
            schema.addColumn(Text.key(column.replace("\"", "")));
        }
        return schema.build();
    }

    private Optional<Entry> entryOf(Row row, Notes.At notes) throws IOException {
        String id = row.get("post_id");
        String name = StringUtils.applyRelativePath(table.name(), "posts/" + id + ".html");
        Optional<Path> file = context.folder().file(name);
        if (file.isEmpty() && row.get("podcast_url").isEmpty()) {
            notes.add(Reason.TEXT_MISSING, name);
            return Optional.empty();
        }
        String html = file.isEmpty() ? "" : new TextFile(file.get(), name, context.encoding()).readPost(notes.notes());
        String slug = id.replaceFirst("^[0-9]+\\.?", "");
        boolean page = row.get("type").equalsIgnoreCase("page");
        Instant date = WrittenDate.instant(row.get("post_date"), ZoneOffset.UTC).orElse(null);
        PostEdit post = new PostEdit()
                .kind(page ? Kind.PAGE : Kind.POST)
                .title(Html.text(row.get("title")))
                .excerpt(Html.text(row.get("subtitle")))
                .slug(slug)
                .format(Format.HTML)
                .published(isPublic(row, date, notes))
                .publishedAt(date);
        List<String> addresses = slug.isEmpty() ? List.of() : List.of("/p/" + slug, "/p/" + slug + "/comments");
        String podcast = row.get("podcast_url").isEmpty() ? "" : Html.media("audio", row.get("podcast_url")) + "\n";
        return Optional.of(new Entry(
                new Origin("substack:" + id.replaceFirst("\\..*", ""), notes.place(), addresses, List.of()),
                post,
                null,
                List.of(),
                () -> podcast + SubstackText.clean(html, notes),
                List::of,
                date,
                null));
    }

    private static boolean isPublic(Row row, @Nullable Instant date, Notes.At notes) {
        String published = row.get("is_published");
        if (!published.matches("(?i)true|1|yes")) {
            if (!published.matches("(?i)false|0|no|")) {
                notes.add(Reason.UNPUBLISHED, "is_published: " + published);
            }
            return false;
        }
        if (!row.get("audience").equalsIgnoreCase("everyone")) {
            notes.add(Reason.MEMBERS_ONLY, row.get("audience"));
            return false;
        }
        if (date == null && !row.get("post_date").isEmpty()) {
            notes.add(Reason.DATE_UNREADABLE, row.get("post_date"));
            return false;
        }
        return true;
    }

    @Override
    public OldSite site() {
        return new OldSite("Substack", Map.of(), List.of(), Map.of("/feed", "/rss.xml"), List.of());
    }

    private record Row(Map<String, String> cells) {

        String get(String column) {
            return requireNonNullElse(cells.get(column), "").strip();
        }
    }
}
