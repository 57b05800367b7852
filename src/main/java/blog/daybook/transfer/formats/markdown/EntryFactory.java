package blog.daybook.transfer.formats.markdown;

import blog.daybook.markup.Format;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.text.Text;
import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.markdown.files.FrontMatter;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.generators.DaybookExport;
import blog.daybook.transfer.formats.markdown.generators.Generator;
import blog.daybook.transfer.formats.markdown.generators.Taxonomy;
import blog.daybook.transfer.formats.markdown.syntax.BodyConverter;
import blog.daybook.transfer.formats.markdown.syntax.FileIndex;
import blog.daybook.transfer.formats.markdown.syntax.ObsidianSyntax;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Creates an entry from a file. It accepts the different names that generators use for each front matter field. */
final class EntryFactory {

    private static final Pattern HEADING = Pattern.compile("\\s*+# +([^\\n]+?)[ #]*(?:\\n+|\\z)");

    private final Generator generator;
    private final Privacy privacy;
    private final Translations translations;
    private final String permalink;
    private final ZoneId zone;
    private final boolean besidePosts;
    private final Syntax syntax;
    private final FileIndex index = new FileIndex();
    private final BodyConverter converter;

    EntryFactory(
            Generator generator,
            Privacy privacy,
            Translations translations,
            ImportContext context,
            boolean besidePosts) {
        this.generator = generator;
        this.privacy = privacy;
        this.translations = translations;
        this.permalink = context.options().permalink();
        this.zone = generator.zone().orElse(context.zone());
        this.besidePosts = besidePosts;
        this.syntax = generator.syntax();
        this.converter = new BodyConverter(syntax, index);
    }

    /** A file that Daybook exported is not converted, so that it is imported exactly as it was. */
    Entry make(PostFile file, FrontMatter written, List<OldComment> comments, Notes.At notes) throws IOException {
        boolean own = DaybookExport.wrote(file);
        String text = syntax.has(Syntax.Feature.OBSIDIAN) && !own
                ? ObsidianSyntax.withoutComments(written.body(), notes)
                : written.body();
        Fields fields = file.fields();
        Matcher heading = HEADING.matcher(text);
        boolean titled = fields.get("title").exists() || own;
        boolean headed = !titled && heading.lookingAt();
        String body = headed ? text.substring(heading.end()) : text;
        List<String> attachments = generator.attachments(file);
        Cover cover = Cover.of(generator.hasCovers() ? written.fields() : Fields.NONE, attachments);
        PostEdit post = new PostEdit()
                .kind(generator.kindOf(file, besidePosts))
                .title(titled ? titleOf(fields) : headed ? heading.group(1) : titleFromName(file))
                .name(fields.get("byline").exists() ? fields.text("byline") : String.join(", ", authorNames(fields)))
                .slug(own ? fields.text("slug") : slugOf(file))
                .format(
                        PostFile.isHtml(file.name())
                                        || (own && fields.text("format").equals("html"))
                                ? Format.HTML
                                : Format.MARKDOWN)
                .excerpt(fields.text("excerpt", "summary", "description", "meta_description", "spoiler"))
                .cover(syntax.plainAddress(cover.address()))
                .language(file.language())
                .pinned(fields.isTrue("pinned", "pin", "sticky", "top")
                        || fields.text("sticky", "top").matches("[1-9]\\d*"))
                .listed(privacy.isListed(fields))
                .commentsOpen(!fields.isFalse("comments", "comment"))
                .published(privacy.isPublic(file, written, notes));
        date(post, file, notes);
        Instant createdAt = WrittenDate.instant(fields.text("created"), zone).orElse(post.publishedAt());
        String updated = fields.text(
                "updated",
                "lastmod",
                "last_modified_at",
                "modified",
                "updatedDate",
                "modDatetime",
                "updatedAt",
                "dateModified");
        return new Entry(
                originOf(file, post, notes),
                post,
                authorOf(file),
                tagsOf(file, body),
                () -> own ? body : converter.convert(file, body, post.format(), notes),
                () -> comments,
                createdAt != null
                        ? createdAt
                        : Files.getLastModifiedTime(file.path()).toInstant(),
                WrittenDate.instant(updated, zone).orElse(null),
                cover.alt(),
                attachments);
    }

    /** YAML reads an unquoted {@code [Draft]} as a list. */
    static String titleOf(Fields fields) {
        Fields title = fields.get("title");
        return title.node().isArray() ? "[" + String.join(", ", title.texts()) + "]" : title.text();
    }

    private String titleFromName(PostFile file) {
        if (generator.isUntitled(file)) {
            return "";
        }
        String name = file.undatedStem();
        return name.contains(" ") || name.matches("[\\d-]+")
                ? name
                : StringUtils.capitalize(name.replaceAll("[-_]+", " "));
    }

    /** A translation that shares its original's slug gets its language added. */
    private String slugOf(PostFile file) {
        boolean shared = translations
                .originalOf(file)
                .filter(original -> original.slug().equals(file.slug()))
                .isPresent();
        return shared ? file.slug() + "-" + file.language() : file.slug();
    }

    private void date(PostEdit post, PostFile file, Notes.At notes) {
        Optional<Instant> date = file.date().map(written -> written.in(zone));
        // Hugo holds a post back until its publishDate.
        Optional<Instant> release = WrittenDate.instant(file.fields().text("publishDate"), zone);
        post.publishedAt(release.filter(later -> date.isEmpty() || later.isAfter(date.get()))
                .or(() -> date)
                .orElse(null));
        if (!file.writtenDate().isEmpty()
                && WrittenDate.parse(file.writtenDate()).isEmpty()) {
            notes.add(Reason.DATE_UNREADABLE, file.writtenDate());
            post.published(post.published() && date.isPresent());
        }
    }

    private Origin originOf(PostFile file, PostEdit post, Notes.At notes) {
        List<String> addresses = addressesOf(file, post, notes);
        index.add(file, addresses.get(0));
        if (DaybookExport.wrote(file)) {
            String id = file.fields().text("id");
            List<String> stated = Stream.of("permalink", "aliases")
                    .flatMap(name -> file.fields().get(name).texts().stream())
                    .toList();
            return new Origin(id, id, notes.place(), stated, List.of(), file.path())
                    .translating(file.fields().text("translation_of"));
        }
        return new Origin(
                keyOf(file),
                nameKeyOf(file) + post.title(),
                notes.place(),
                addresses,
                generator.permalink(file).guesses(post.kind()),
                file.path(),
                translations.originalOf(file).map(Translations.Version::key).orElse(""));
    }

    /** A name alone is not enough: two blogs can each have a hello-world.md. */
    static String keyOf(PostFile file) {
        return nameKeyOf(file)
                + file.date().map(date -> date.local().toLocalDate().toString()).orElse("");
    }

    private static String nameKeyOf(PostFile file) {
        return "markdown:" + Text.key(file.nameInSection()) + file.folderLanguage() + "|";
    }

    /** There is always at least one. The user's pattern comes first, and the generator's addresses answer too. */
    private List<String> addressesOf(PostFile file, PostEdit post, Notes.At notes) {
        Set<String> addresses = new LinkedHashSet<>();
        if (!permalink.isEmpty()
                && post.kind() == Kind.POST
                && translations.originalOf(file).isEmpty()) {
            addresses.addAll(generator.permalink(file).expand(permalink));
        }
        addresses.addAll(generator.addresses(file, post.kind()));
        if (addresses.isEmpty()) {
            addresses.add(generator.permalink(file).byFolders());
            if (post.published()) {
                notes.add(Reason.ADDRESS_UNKNOWN, "");
            }
        }
        addresses.addAll(generator.aliases(file));
        return List.copyOf(addresses);
    }

    private @Nullable OldAuthor authorOf(PostFile file) {
        Fields stated = file.fields().get("author");
        if (DaybookExport.wrote(file) && stated.exists()) {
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
                        fields, fields.get("extra"), fields.get("taxonomies"), fields.get("params"), generator.config())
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
        if (DaybookExport.wrote(file)) {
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
        List<String> inText = syntax.has(Syntax.Feature.OBSIDIAN) ? ObsidianSyntax.tagsIn(body) : List.of();
        return Stream.concat(
                        Stream.concat(Taxonomy.TAGS.namesIn(file, generator).stream(), inText.stream())
                                .map(name -> tag(Taxonomy.TAGS, name)),
                        Taxonomy.CATEGORIES.namesIn(file, generator).stream()
                                .map(name -> tag(Taxonomy.CATEGORIES, name)))
                .toList();
    }

    private OldTag tag(Taxonomy taxonomy, String name) {
        List<String> pages = generator.termPages(taxonomy, name);
        List<String> feeds = pages.stream()
                .limit(1)
                .filter(page -> page.endsWith("/"))
                .flatMap(page -> Stream.of(page + "index.xml", page + "atom.xml"))
                .toList();
        return new OldTag(name, "", false, pages, feeds);
    }

    private Fields described(String list, String field, String value) {
        return generator.config().get(list).members().stream()
                .filter(member -> member.text(field).equals(value))
                .findFirst()
                .orElse(Fields.NONE);
    }
}
