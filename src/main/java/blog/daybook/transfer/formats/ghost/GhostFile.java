package blog.daybook.transfer.formats.ghost;

import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.site.Setting;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a Ghost export of any version. */
final class GhostFile implements OldBlog {

    private static final String SITE = "__GHOST_URL__";
    private static final Pattern PLACEHOLDER = Pattern.compile("[:{]([a-z_]++)\\}?");

    private final GhostJson json;
    private final GhostRoutes routes;
    private final GhostTables tables = new GhostTables();

    GhostFile(TextFile file, Folder folder) throws IOException {
        routes = new GhostRoutes(folder);
        json = new GhostJson(file);
        json.read(GhostTables.NAMES, Notes.IGNORED, tables::add);
    }

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        routes.report(notes.at(json.file().name()));
        json.read(Set.of("posts"), notes, row -> {
            entries.accept(entryOf(
                    row.fields(),
                    notes.at(json.file().name(), row.line(), row.fields().text("title"))));
        });
    }

    private Entry entryOf(Fields row, Notes.At notes) {
        List<OldAuthor> authors = tables.authorsOf(row);
        GhostText text = new GhostText(row, notes);
        PostEdit post = new PostEdit()
                .kind(row.isTrue("page") || row.text("type").equals("page") ? Kind.PAGE : Kind.POST)
                .title(row.text("title"))
                .name(authors.stream().map(OldAuthor::name).collect(Collectors.joining(", ")))
                .slug(OldAddress.decodeSlug(row.text("slug")))
                .format(text.format())
                .excerpt(row.text("custom_excerpt"))
                .cover(withoutPlaceholder(row.text("feature_image", "image")))
                .pinned(row.isTrue("featured"))
                .published(isPublic(row, notes))
                .publishedAt(date(row, "published_at"));
        if (post.publishedAt() == null && row.get("published_at").exists()) {
            notes.add(Reason.DATE_UNREADABLE, row.text("published_at"));
            post.published(false);
        }
        if (row.get("codeinjection_head", "codeinjection_foot").exists()) {
            notes.add(Reason.VALUE_DROPPED, "codeinjection");
        }
        tables.captionOfCover(row)
                .ifPresent(caption -> notes.add(Reason.VALUE_DROPPED, "feature_image_caption: " + caption));
        String key = "ghost:" + (row.get("uuid").exists() ? row.text("uuid") : row.text("id") + "/" + row.text("slug"));
        List<String> addresses = addressesOf(row, post);
        return new Entry(
                new Origin(key, notes.place(), addresses, guessesOf(row, post, addresses)),
                post,
                authors.isEmpty() ? null : authors.get(0),
                tables.tagsOf(row).stream().map(routes::routed).toList(),
                () -> withoutPlaceholder(text.source()),
                List::of,
                date(row, "created_at"),
                date(row, "updated_at"),
                tables.altOfCover(row),
                List.of());
    }

    private boolean isPublic(Fields row, Notes.At notes) {
        String status = row.text("status").toLowerCase(Locale.ROOT);
        if (GhostText.isForMembers(row)) {
            notes.add(Reason.MEMBERS_ONLY, row.text("visibility").toLowerCase(Locale.ROOT));
        } else if (tables.setting("is_private", "isPrivate").matches("true|1")) {
            notes.add(Reason.PASSWORD, "");
        } else if (tables.isEmailOnly(row) || !status.matches("published|scheduled|draft")) {
            notes.add(Reason.UNPUBLISHED, tables.isEmailOnly(row) ? "email_only" : status);
        } else {
            return !status.equals("draft");
        }
        return false;
    }

    private List<String> addressesOf(Fields row, PostEdit post) {
        return Stream.concat(
                        filled(Stream.of(tables.setting("permalinks")), row, post),
                        Stream.of("/" + row.text("slug") + "/"))
                .toList();
    }

    /**
     * The collection that a post was in is not determined, so it gets a redirect from its address in every collection.
     */
    private List<String> guessesOf(Fields row, PostEdit post, List<String> addresses) {
        List<String> routed = filled(routes.permalinks().stream(), row, post).toList();
        return Stream.of(
                        routed.stream(),
                        Stream.concat(addresses.stream(), routed.stream())
                                .flatMap(address -> routes.leadingTo(address).stream()),
                        Stream.of("/" + row.text("slug") + "/amp/", "/" + row.text("slug") + ".html"))
                .flatMap(Function.identity())
                .toList();
    }

    /** Ghost has spelt a placeholder as {@code :slug} and as {@code {slug}}. */
    private Stream<String> filled(Stream<String> patterns, Fields row, PostEdit post) {
        Instant date = post.publishedAt();
        if (post.kind() == Kind.PAGE || date == null) {
            return Stream.empty();
        }
        LocalDate day = LocalDate.ofInstant(
                date, ZoneId.getAvailableZoneIds().contains(zone()) ? ZoneId.of(zone()) : ZoneOffset.UTC);
        return patterns.filter(pattern -> !pattern.isEmpty())
                .map(pattern -> PLACEHOLDER
                        .matcher(pattern)
                        .replaceAll(name -> Matcher.quoteReplacement(valueOf(name.group(1), row, day))));
    }

    private String valueOf(String placeholder, Fields row, LocalDate day) {
        return switch (placeholder) {
            case "year" -> "%04d".formatted(day.getYear());
            case "month" -> "%02d".formatted(day.getMonthValue());
            case "day" -> "%02d".formatted(day.getDayOfMonth());
            case "primary_tag" ->
                tables.tagsOf(row).stream()
                        .findFirst()
                        .filter(tag -> !tag.hidden())
                        .map(OldTag::slug)
                        .orElse("all");
            case "primary_author", "author" ->
                tables.authorsOf(row).stream().findFirst().map(OldAuthor::login).orElse("all");
            default -> row.text(placeholder);
        };
    }

    private static @Nullable Instant date(Fields row, String column) {
        return WrittenDate.instant(row.text(column), ZoneOffset.UTC).orElse(null);
    }

    private static String withoutPlaceholder(String text) {
        return text.replace(SITE + "/", "/").replace(SITE, "/");
    }

    private String zone() {
        return tables.setting("timezone", "active_timezone", "activeTimezone");
    }

    @Override
    public OldSite site() {
        Map<Setting, String> settings = Map.of(
                Setting.TITLE, tables.setting("title"),
                Setting.TAGLINE, tables.setting("description"),
                Setting.LANGUAGE, tables.setting("locale", "lang", "default_locale", "defaultLang"),
                Setting.TIME_ZONE, zone());
        Map<String, String> redirects = new LinkedHashMap<>(Map.of("/rss/", "/rss.xml", "/feed/", "/rss.xml"));
        routes.redirects().forEach(redirects::putIfAbsent);
        return new OldSite("Ghost", settings, List.of(), redirects, List.of());
    }

    @Override
    public boolean mustHavePosts() {
        return true;
    }
}
