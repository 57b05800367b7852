package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.text.Text;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.rules.DraftFilter;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.rules.Slugs;
import blog.daybook.transfer.io.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Gatsby site. Its pages are made by code, so its addresses are those that the usual code makes. */
final class Gatsby extends Generator {

    private static final String[] ENDINGS = {"js", "ts", "mjs"};
    private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern FILTER = Pattern.compile("filter\\s*:\\s*\\{[^()]*+");
    private static final Pattern FILTERED_FIELD = Pattern.compile("(\\w+)\\s*:\\s*\\{\\s*(?:eq|ne|in|nin)\\b");
    private static final Pattern PREFIXED =
            Pattern.compile("(?:path|value) : \"/?([\\w/-]*)\\$\\{[\\w.]*(?i:slug|value|path)}/?\"");

    private static final Pattern SLUG_OF_TITLE = Pattern.compile("(?i)(kebabCase|slug\\w*) \\( [\\w.? ]*title\\b");

    private final Set<String> sources = new HashSet<>();
    private final List<String> ignored = new ArrayList<>();

    /** The code that computes the {@code ignore} option of a source, by the source's folder. */
    private final Map<String, String> computedIgnores = new HashMap<>();

    private final List<DraftFilter> filters;
    private final String prefix;
    private final boolean mayNameByTitle;
    private final boolean hasPostFolder;

    private Gatsby(SiteFiles site, Script config) {
        super("Gatsby", site, metadataOf(config));
        for (Fields options : config.valuesOf("options")) {
            Fields path = options.get("path", "contentPath");
            String folder = Script.isCode(path)
                    ? STRING.matcher(Script.codeOf(path))
                            .results()
                            .map(part -> part.group(1))
                            .collect(Collectors.joining("/"))
                    : path.text();
            if (!folder.isEmpty()) {
                String source = SitePaths.folder(folder.replace("${__dirname}", ""));
                sources.add(source);
                ignored.addAll(options.get("ignore").texts());
                options.get("ignore").members().stream()
                        .filter(Script::isCode)
                        .forEach(rule -> computedIgnores.putIfAbsent(source, Script.codeOf(rule)));
            }
        }
        if (site.names().stream()
                .filter(PostFile::mayBePost)
                .noneMatch(name -> rootAmong(sources, name).isPresent())) {
            sources.addAll(List.of("content/", "content/posts/", "content/blog/", "content/pages/", "posts/", "blog/"));
        }
        sources.add("src/pages/");
        String code = site.find(List.of("gatsby-node"), ENDINGS)
                .map(name -> site.script(name).code())
                .orElse("");
        this.filters = Stream.concat(
                        FILTER.matcher(code).results().map(filter -> filterOf(filter.group())),
                        Stream.of(DraftFilter.ofPublishingIn(code)))
                .filter(filter -> !filter.fields().isEmpty())
                .toList();
        // Without code of the site's own, a theme makes the pages, and many themes name them after their titles.
        this.mayNameByTitle =
                !code.contains("createPage") || SLUG_OF_TITLE.matcher(code).find();
        this.hasPostFolder = site.names().stream()
                .filter(PostFile::isMarkdown)
                .flatMap(name -> fileAt(name).stream())
                .anyMatch(PostFile::isInPostFolder);
        this.prefix = PREFIXED.matcher(code)
                .results()
                .map(found -> found.group(1))
                .filter(folder -> !folder.matches("(tags?|categor(y|ies)|authors?|page)/?"))
                .findFirst()
                .orElse("");
    }

    static Optional<Generator> recognise(SiteFiles site) {
        return site.find(List.of("gatsby-config"), ENDINGS).map(name -> new Gatsby(site, site.script(name)));
    }

    private static Fields metadataOf(Script config) {
        Fields metadata = config.valuesOf("siteMetadata").stream().findFirst().orElse(Fields.NONE);
        return Layers.merge(List.of(
                Layers.of("title", metadata.get("siteTitle")),
                Layers.of("language", metadata.get("siteLanguage")),
                metadata,
                Layers.of("url", metadata.get("siteUrl"))));
    }

    private static DraftFilter filterOf(String query) {
        return new DraftFilter(
                Text.line(query),
                FILTERED_FIELD
                        .matcher(query)
                        .results()
                        .map(field -> field.group(1))
                        .filter(field ->
                                !field.matches("sourceInstanceName|collection|extension|relativeDirectory|source"))
                        .collect(Collectors.toSet()));
    }

    /** A source such as {@code content/blog} stays in its files' names, because it says that they are posts. */
    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(sources, path)
                .map(source -> source.equals("src/pages/") ? source : source.replaceFirst("[^/]+/$", ""));
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        String template = file.fields().text("template", "templateKey");
        return template.matches(".*post")
                ? Kind.POST
                : template.matches(".*page") ? Kind.PAGE : super.kindOf(file, besidePosts);
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        return SitePaths.isCovered(file.sitePath(), ignored);
    }

    /** Sites also keep data in Markdown files, such as their authors, and make no pages of those. */
    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        boolean placed = file.isInPostFolder()
                || file.sitePath().matches("(.*/)?pages/.*")
                || file.fields().get("path", "slug", "permalink").exists();
        if (hasPostFolder && !placed) {
            return Optional.of(Doubt.ofRule("gatsby-node: createPages"));
        }
        return filters.stream()
                .flatMap(filter -> filter.doubtAbout(file).stream())
                .findFirst()
                .or(() -> rootAmong(computedIgnores.keySet(), file.sitePath())
                        .map(source -> Doubt.ofRule("ignore: " + computedIgnores.get(source))));
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        List<String> stated = statedAddress(file, "path", "permalink");
        if (!stated.isEmpty()) {
            return stated;
        }
        int source = rootAmong(sources, file.sitePath()).orElseThrow().length();
        String path = (file.root() + file.route() + "/")
                .substring(Math.min(source, file.root().length() + file.route().length()));
        String folder = "/" + file.nameLanguage() + "/" + (kind == Kind.POST ? prefix : "") + "/";
        List<String> addresses = new ArrayList<>(List.of(folder + file.slugOr(path), folder + path));
        String byTitle = Slugs.hyphenated(file.fields().text("title").replaceAll("['’]", ""));
        if (file.fields().text("slug").startsWith("/")) {
            addresses.add(file.fields().text("slug"));
        } else if (mayNameByTitle && !byTitle.isEmpty()) {
            addresses.add(folder + byTitle);
        }
        return addresses.stream()
                .map(address -> Permalink.literal(address + "/").replaceAll("/{2,}", "/"))
                .distinct()
                .toList();
    }
}
