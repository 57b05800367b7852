package blog.daybook.transfer.formats.markdown;

import blog.daybook.markup.Format;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Creates an entry from a file. It accepts the different names that generators use for each front matter field. */
record EntryFactory(SiteLayout layout, FileIndex index, Privacy privacy, ZoneId zone, boolean besidePosts) {

    private static final Pattern HEADING = Pattern.compile("\\s*+# +([^\\n]+?)[ #]*(?:\\n+|\\z)");

    Entry make(PostFile file, String written, List<OldComment> comments, Notes.At notes) throws IOException {
        String text = layout.isVault() && !isOwn(file) ? ObsidianSyntax.withoutComments(written, notes) : written;
        Fields fields = file.fields();
        Matcher heading = HEADING.matcher(text);
        boolean titled = fields.get("title").exists() || isOwn(file);
        boolean headed = !titled && heading.lookingAt();
        String body = headed ? text.substring(heading.end()) : text;
        Kind kind = layout.isHexo() && !file.name().startsWith("_") && !file.isInPostFolder()
                ? Kind.PAGE
                : file.kind(besidePosts);
        OldAuthor author = authorOf(file);
        PostEdit post = new PostEdit()
                .kind(kind)
                .title(titled ? titleOf(fields) : headed ? heading.group(1) : titleFromName(file))
                .name(fields.get("byline").exists() ? fields.text("byline") : String.join(", ", authorNames(fields)))
                .slug(isOwn(file) ? fields.text("slug") : file.slug())
                .format(
                        file.name().matches("(?i).*\\.html?")
                                        || (isOwn(file) && fields.text("format").equals("html"))
                                ? Format.HTML
                                : Format.MARKDOWN)
                .excerpt(fields.text("excerpt", "summary", "description"))
                .cover(coverOf(fields))
                .language(file.language())
                .pinned(fields.isTrue("pinned", "pin", "sticky", "top")
                        || fields.text("sticky", "top").matches("[1-9]\\d*"))
                .commentsOpen(!fields.isFalse("comments", "comment"))
                .published(privacy.isPublic(file, notes));
        date(post, file, notes);
        Instant createdAt = WrittenDate.instant(fields.text("created"), zone).orElse(post.publishedAt());
        return new Entry(
                originOf(file, post, notes.place()),
                post,
                author,
                tagsOf(file, body),
                () -> isOwn(file) ? body : convert(file, body, post.format(), notes),
                () -> comments,
                createdAt != null
                        ? createdAt
                        : Files.getLastModifiedTime(file.path()).toInstant(),
                WrittenDate.instant(fields.text("updated", "lastmod", "last_modified_at", "modified"), zone)
                        .orElse(null));
    }

    /** A file that Daybook exported is not converted, so that it is imported exactly as it was. */
    private static boolean isOwn(PostFile file) {
        return file.fields().text("id").startsWith(Origin.OWN)
                && file.fields().get("kind").exists();
    }

    private String convert(PostFile file, String body, Format format, Notes.At notes) {
        String separator =
                file.fields().get("excerpt_separator").exists() ? file.fields().text("excerpt_separator") : "";
        String marked = separator.startsWith("<!--") ? body.replace(separator, "<!--more-->") : body;
        String expanded = new TemplateTags(file, layout, index, format, notes).expand(marked.stripTrailing());
        return format == Format.HTML
                ? expanded
                : new FileLinks(file, index, notes)
                        .resolve(new Dialect(layout, file.fields(), notes).toCommonMark(expanded));
    }

    /** YAML reads an unquoted {@code [Draft]} as a list. */
    private static String titleOf(Fields fields) {
        Fields title = fields.get("title");
        return title.node().isArray() ? "[" + String.join(", ", title.texts()) + "]" : title.text();
    }

    private static String titleFromName(PostFile file) {
        String name = file.undatedStem();
        return name.contains(" ") || name.matches("[\\d-]+")
                ? name
                : StringUtils.capitalize(name.replaceAll("[-_]+", " "));
    }

    private static String coverOf(Fields fields) {
        Fields cover = fields.get(
                "cover",
                "image",
                "featured_image",
                "feature_image",
                "featuredImage",
                "cover_image",
                "thumbnail",
                "banner",
                "index_img",
                "top_img",
                "images",
                "photos");
        return cover.members().stream()
                .findFirst()
                .map(first ->
                        first.node().isObject() ? first.text("image", "path", "src", "url", "feature") : first.text())
                .map(address -> address.replaceAll("^!?\\[\\[|\\]\\]$|\\{\\{[^}]*\\}\\}", ""))
                .filter(address -> address.contains(".") || address.contains("/"))
                .orElse("");
    }

    private void date(PostEdit post, PostFile file, Notes.At notes) {
        Optional<Instant> date = file.date().map(written -> written.in(zone));
        // Hugo holds a post back until its publishDate, and takes it down at its expiryDate.
        Optional<Instant> release = WrittenDate.instant(file.fields().text("publishDate"), zone);
        post.publishedAt(release.filter(later -> date.isEmpty() || later.isAfter(date.get()))
                .or(() -> date)
                .orElse(null));
        if (file.fields().get("expiryDate").exists() && post.published()) {
            notes.add(Reason.PRIVATE, "expiryDate");
            post.published(false);
        }
        if (!file.writtenDate().isEmpty()
                && WrittenDate.parse(file.writtenDate()).isEmpty()) {
            notes.add(Reason.DATE_UNREADABLE, file.writtenDate());
            post.published(post.published() && date.isPresent());
        }
    }

    private Origin originOf(PostFile file, PostEdit post, String place) {
        List<String> categories = new ArrayList<>(List.of(
                file.name().contains("/_posts/")
                        ? file.name().replaceFirst("/_posts/.*", "").split("/")
                        : new String[0]));
        categories.addAll(new Terms(layout, file).categories());
        Permalinks permalinks = new Permalinks(file, post.kind(), layout, categories);
        List<String> addresses = permalinks.certain();
        index.add(file, addresses.get(0));
        if (isOwn(file)) {
            String id = file.fields().text("id");
            List<String> stated = Stream.of("permalink", "aliases")
                    .flatMap(name -> file.fields().get(name).texts().stream())
                    .toList();
            return new Origin(id, id, place, stated, List.of(), file.path());
        }
        // A name alone is not enough: two blogs can each have a hello-world.md.
        String key = "markdown:" + Text.key(file.nameInSection()) + file.folderLanguage() + "|";
        return new Origin(
                key
                        + file.date()
                                .map(date -> date.local().toLocalDate().toString())
                                .orElse(""),
                key + post.title(),
                place,
                addresses,
                permalinks.likely(),
                file.path());
    }

    private @Nullable OldAuthor authorOf(PostFile file) {
        Fields stated = file.fields().get("author");
        if (isOwn(file) && stated.exists()) {
            Fields known = described("authors", "login", stated.text());
            return new OldAuthor(
                    stated.text(), known.text("name"), known.text("email"), known.text("biography"), List.of());
        }
        return authorNames(file.fields()).stream()
                .findFirst()
                .map(OldAuthor::named)
                .orElse(null);
    }

    private List<String> authorNames(Fields fields) {
        Fields authors = Stream.of(
                        fields, fields.get("extra"), fields.get("taxonomies"), fields.get("params"), layout.config())
                .map(holder -> holder.get("author", "authors"))
                .filter(Fields::exists)
                .findFirst()
                .orElse(Fields.NONE);
        return authors.members().stream()
                .map(author -> author.node().isObject() ? author.text("display_name", "name", "login") : author.text())
                .filter(name -> !name.isEmpty())
                .map(name -> OldAuthor.named(ObsidianSyntax.unlinked(name)).name())
                .toList();
    }

    private List<OldTag> tagsOf(PostFile file, String body) {
        if (isOwn(file)) {
            return file.fields().get("tags").texts().stream()
                    .map(name -> {
                        Fields known = described("tags", "name", name);
                        return new OldTag(
                                name,
                                known.text("slug"),
                                known.isTrue("hidden"),
                                known.get("aliases").texts(),
                                List.of());
                    })
                    .toList();
        }
        return new Terms(layout, file).asTags(body);
    }

    private Fields described(String list, String field, String value) {
        return layout.config().get(list).members().stream()
                .filter(member -> member.text(field).equals(value))
                .findFirst()
                .orElse(Fields.NONE);
    }
}
