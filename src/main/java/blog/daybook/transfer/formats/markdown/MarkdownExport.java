package blog.daybook.transfer.formats.markdown;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.Authors;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.store.MediaStore;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import blog.daybook.transfer.exporting.ExportedPosts;
import blog.daybook.transfer.formats.markdown.generators.DaybookExport;
import blog.daybook.transfer.io.Output;
import blog.daybook.transfer.model.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.stereotype.Service;
import org.springframework.util.ObjectUtils;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/** Writes the whole blog as a folder that other generators can read, and that imports again as it was. */
@Service
public class MarkdownExport {

    private static final int LONGEST_NAME = 50;
    private static final YAMLMapper YAML =
            YAMLMapper.builder().disable(YAMLWriteFeature.SPLIT_LINES).build();
    private static final ObjectWriter JSON = new JsonMapper().writerWithDefaultPrettyPrinter();

    private final ExportedPosts exportedPosts;
    private final Authors authors;
    private final MediaFiles media;
    private final MediaStore store;
    private final Site site;

    MarkdownExport(ExportedPosts exportedPosts, Authors authors, MediaFiles media, MediaStore store, Site site) {
        this.exportedPosts = exportedPosts;
        this.authors = authors;
        this.media = media;
        this.store = store;
        this.site = site;
    }

    /** Returns the number of posts and pages. */
    public int writeTo(Output output) throws IOException {
        Set<String> names = new HashSet<>();
        exportedPosts.forEach(post -> {
            String name = nameOf(post, names);
            output.write(
                    name,
                    YAML.writeValueAsString(frontMatterOf(post)) + "---\n\n"
                            + post.state().content());
            if (!post.comments().isEmpty()) {
                output.write(
                        CommentsFile.nameFor(name), JSON.writeValueAsString(CommentsFile.describe(post.comments())));
            }
        });
        List<MediaFile> files =
                media.matching("", PageRequest.ofSize(Integer.MAX_VALUE)).getContent();
        for (MediaFile file : files) {
            try (InputStream content = store.open(file.name())) {
                output.write(file.path().substring(1), content);
            }
        }
        output.write(DaybookExport.MANIFEST, JSON.writeValueAsString(manifest(files)));
        return names.size();
    }

    private static boolean isReservedByWindows(Slug name) {
        return name.value().matches("con|prn|aux|nul|(com|lpt)[0-9¹²³]");
    }

    private String nameOf(ExportedPosts.ExportedPost post, Set<String> taken) {
        PostEdit state = post.state();
        String folder = state.kind() == Kind.PAGE
                ? "pages/"
                : "posts/"
                        + site.dayOf(requireNonNullElse(
                                state.publishedAt(), post.card().createdAt())) + "-";
        Slug slug =
                Slug.from(Text.cut(state.slug().isEmpty() ? state.title() : state.slug(), LONGEST_NAME), "untitled");
        return folder + slug.firstFree(candidate -> isReservedByWindows(candidate) || !taken.add(folder + candidate))
                + ".md";
    }

    private Map<String, Object> frontMatterOf(ExportedPosts.ExportedPost post) {
        PostEdit state = post.state();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("title", state.title());
        fields.put("date", written(state.publishedAt()));
        fields.put("slug", state.slug());
        fields.put("tags", state.tags());
        fields.put("draft", !state.published());
        fields.put("author", post.author().username());
        fields.put("byline", state.name());
        fields.put("excerpt", state.excerpt());
        fields.put("cover", state.cover());
        fields.put("cover_alt", altOf(state.cover()));
        fields.put("language", state.language());
        fields.put("pinned", state.pinned());
        fields.put("comments", state.commentsOpen());
        if (!state.listed()) {
            fields.put("listed", false);
        }
        Long original = state.translationOf();
        if (original != null) {
            exportedPosts.uidOf(original).ifPresent(uid -> fields.put("translation_of", Origin.OWN + uid));
        }
        fields.put("permalink", requireNonNullElse(post.path(), ""));
        fields.put(
                "aliases",
                post.oldAddresses().stream().map(MarkdownExport::escaped).toList());
        fields.put("kind", state.kind().name().toLowerCase(Locale.ROOT));
        fields.put("format", state.format().name().toLowerCase(Locale.ROOT));
        fields.put("created", written(post.card().createdAt()));
        fields.put("updated", written(post.card().updatedAt()));
        fields.put("id", Origin.OWN + post.card().uid());
        fields.values().removeIf(ObjectUtils::isEmpty);
        return fields;
    }

    private String altOf(String cover) {
        return cover.startsWith(MediaFile.PREFIX)
                ? media.findByName(cover.substring(MediaFile.PREFIX.length()))
                        .map(MediaFile::alt)
                        .orElse("")
                : "";
    }

    /**
     * Formats an instant in the blog's zone. An offset with seconds is replaced by UTC, because few programs can read
     * one.
     */
    private String written(@Nullable Instant instant) {
        if (instant == null) {
            return "";
        }
        ZoneOffset offset = site.zone().getRules().getOffset(instant);
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                instant.atOffset(offset.getTotalSeconds() % 60 == 0 ? offset : ZoneOffset.UTC));
    }

    private static String escaped(String decodedAddress) {
        return decodedAddress.replace("%", "%25").replace("#", "%23");
    }

    private Map<String, Object> manifest(List<MediaFile> files) {
        Settings settings = site.settings();
        Map<String, Object> manifest = new LinkedHashMap<>();
        manifest.put("title", settings.title());
        manifest.put("tagline", settings.tagline());
        manifest.put("language", settings.language().toLanguageTag());
        manifest.put("time_zone", settings.zone().getId());
        manifest.put(
                "authors",
                authors.findAllByOrderByUsername().stream()
                        .map(author -> new AuthorRow(
                                author.username(),
                                author.displayName(),
                                author.profile().email(),
                                author.profile().biography()))
                        .toList());
        manifest.put(
                "tags",
                exportedPosts.tags().stream()
                        .map(tag -> new TagRow(
                                tag.name(),
                                tag.slug(),
                                tag.hidden(),
                                tag.oldAddresses().stream()
                                        .map(MarkdownExport::escaped)
                                        .toList()))
                        .toList());
        manifest.put(
                "redirects",
                exportedPosts.fixedRedirects().entrySet().stream()
                        .map(redirect -> new RedirectRow(escaped(redirect.getKey()), redirect.getValue()))
                        .toList());
        manifest.put("media_files", files.stream().map(MediaFile::path).toList());
        return manifest;
    }

    private record AuthorRow(String login, String name, String email, String biography) {}

    private record TagRow(String name, String slug, boolean hidden, List<String> aliases) {}

    private record RedirectRow(String from, String to) {}
}
