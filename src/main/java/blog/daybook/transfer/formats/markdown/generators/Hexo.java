package blog.daybook.transfer.formats.markdown.generators;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.posts.Kind;
import blog.daybook.text.Text;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.rules.Slugs;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
import blog.daybook.transfer.io.Fields;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/** A Hexo site. */
final class Hexo extends Generator {

    private final String root;

    private Hexo(SiteFiles site, Fields config, String root) {
        super("Hexo", site, config);
        this.root = root;
    }

    static Optional<Generator> recognise(SiteFiles site) {
        if (!site.hasFolder("source/_posts") && !site.dependsOn("hexo")) {
            return Optional.empty();
        }
        Fields config = site.find(List.of("_config"), "yml", "yaml", "json")
                .map(site::data)
                .orElse(Fields.NONE);
        String root = SitePaths.folder(config.get("source_dir").exists() ? config.text("source_dir") : "source");
        // "source" is Jekyll's name for the setting.
        return config.get("source").exists() ? Optional.empty() : Optional.of(new Hexo(site, config, root));
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(List.of(root), path).filter(found -> !path.startsWith(root + "_data/"));
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return file.name().startsWith("_") ? file.kind(besidePosts) : Kind.PAGE;
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        return SitePaths.hasUnderscoredPart(file.name().replaceFirst("^_(posts|drafts)/", ""))
                || SitePaths.isCovered(file.name(), config().get("skip_render").texts())
                || SitePaths.isCovered(file.name(), config().get("exclude").texts())
                || SitePaths.isCovered(file.sitePath(), config().get("ignore").texts());
    }

    /** Hexo's encryption plug-in can give a password to every post with a tag. */
    @Override
    public boolean isLocked(PostFile file) {
        List<String> tags =
                Taxonomy.TAGS.namesIn(file, this).stream().map(Text::key).toList();
        return config().get("encrypt").get("tags").members().stream()
                .anyMatch(locked -> tags.contains(Text.key(locked.text("name"))));
    }

    @Override
    public boolean allowsLooseFrontMatter() {
        return true;
    }

    /** These are the words of Hexo's index generators. */
    @Override
    public boolean onlyUnlists(String mark) {
        return mark.matches("(hidden|hide|unlisted): true");
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        List<String> addresses = new ArrayList<>(statedAddress(file, "permalink"));
        if (addresses.isEmpty()) {
            String pattern =
                    config().get("permalink").exists() ? config().text("permalink") : ":year/:month/:day/:title/";
            addresses.addAll(permalink(file)
                    .expand(kind == Kind.POST ? pattern : file.isBundleIndex() ? ":path/" : ":path.html"));
            // Hexo does not use "url", which may hold the post's address on an even older blog.
            addresses.addAll(statedAddress(file, "url", "path"));
        }
        return Permalink.withoutIndexFile(addresses);
    }

    @Override
    Optional<String> placeholder(String placeholder, PostFile file, ZonedDateTime date) {
        return Optional.ofNullable(
                switch (placeholder) {
                    case "title" -> titleOf(file);
                    case "name" -> StringUtils.getFilename(titleOf(file));
                    case "post_title" -> slugify(file.fields().text("title"));
                    case "category" -> categoryOf(file);
                    case "timestamp" -> String.valueOf(date.toEpochSecond());
                    case "hash" -> hash(titleOf(file) + date.toEpochSecond());
                    default ->
                        file.fields().get(placeholder).exists()
                                        || !config().get("permalink_defaults")
                                                .get(placeholder)
                                                .exists()
                                ? null
                                : config().get("permalink_defaults").text(placeholder);
                });
    }

    /** The file's name, without the date if the site is set up to put one there. */
    private String titleOf(PostFile file) {
        String name = StringUtils.stripFilenameExtension(file.name().replaceFirst("^_(posts|drafts)/", ""));
        return config().text("new_post_name").startsWith(":year")
                ? name.replaceFirst("^\\d{4}([-/]?\\d{1,2}){0,2}[-/]", "")
                : name;
    }

    private String categoryOf(PostFile file) {
        String path = Taxonomy.CATEGORIES.namesIn(file, this).stream()
                .map(category -> slugOfTerm(Taxonomy.CATEGORIES, category))
                .collect(Collectors.joining("/"));
        String otherwise =
                config().get("default_category").exists() ? config().text("default_category") : "uncategorized";
        return path.isEmpty() ? otherwise : path;
    }

    private static String hash(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(text.getBytes(UTF_8)), 0, 6);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-1", e);
        }
    }

    @Override
    String slugOfTerm(Taxonomy taxonomy, String term) {
        String mapped = config().get(taxonomy.singular() + "_map").text(term);
        return slugify(mapped.isEmpty() ? term : mapped);
    }

    private static String slugify(String text) {
        return Slugs.withoutAccents(text).replaceAll("[\\s\\p{Punct}]+", "-").replaceAll("^-|-$", "");
    }

    @Override
    public List<String> attachments(PostFile file) {
        return config().isTrue("post_asset_folder")
                ? mediaIn(StringUtils.stripFilenameExtension(file.sitePath()) + "/")
                : List.of();
    }

    @Override
    public Syntax syntax() {
        Syntax syntax = super.syntax().with(Syntax.Feature.NUNJUCKS_COMMENTS);
        return config().get("marked").isFalse("breaks") ? syntax : syntax.with(Syntax.Feature.HARD_BREAKS);
    }
}
