package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.rules.DraftFilter;
import blog.daybook.transfer.formats.markdown.rules.EleventyData;
import blog.daybook.transfer.formats.markdown.rules.EleventyPermalink;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** An Eleventy site. Its configuration is JavaScript, of which only the literal values are read. */
final class Eleventy extends Generator {

    private static final Pattern INPUT_OPTION = Pattern.compile("--input[= ]([\\w./-]+)");
    private static final Pattern SKIPS_FILE = Pattern.compile("\\b(return|\\?|:|=>) false\\b|[?:] false\\b");
    private static final Set<String> COLLECTIONS = Set.of("post", "posts", "all", "nav", "page", "pages");

    private final String root;
    private final List<String> notContent;
    private final List<String> ignored;
    private final Optional<Doubt> computedIgnore;
    private final List<DraftFilter> preprocessors;
    private final EleventyData data;

    private Eleventy(SiteFiles site, Script config, String root) {
        super("Eleventy", site, EleventyData.metadataOf(site, folderOf(config, root, "data", "_data")));
        String dataFolder = folderOf(config, root, "data", "_data");
        this.root = root;
        this.notContent = List.of(
                dataFolder,
                folderOf(config, root, "includes", "_includes"),
                folderOf(config, root, "layouts", "_layouts"),
                folderOf(config, "", "output", "_site"));
        List<Fields> ignoredByCode =
                config.argumentsOf("ignores.add").stream().flatMap(List::stream).toList();
        this.computedIgnore = ignoredByCode.stream()
                .filter(Script::isCode)
                .findFirst()
                .map(glob -> Doubt.ofRule("ignores.add(" + Script.codeOf(glob) + ")"));
        this.ignored = Stream.of(
                        ignoredIn(site, "", ".gitignore"),
                        ignoredIn(site, "", ".eleventyignore"),
                        ignoredIn(site, root, ".eleventyignore"),
                        ignoredByCode.stream().map(Fields::text).filter(glob -> !glob.isEmpty()))
                .flatMap(Function.identity())
                .toList();
        this.preprocessors = Stream.concat(
                        config.argumentsOf("addPreprocessor").stream(),
                        config.argumentsOf("addGlobalData").stream()
                                .filter(call -> call.stream()
                                        .anyMatch(argument -> argument.text().endsWith("permalink"))))
                .flatMap(List::stream)
                .map(Script::codeOf)
                .filter(SKIPS_FILE.asPredicate())
                .map(DraftFilter::of)
                .toList();
        this.data = new EleventyData(site, dataFolder);
    }

    static Optional<Generator> recognise(SiteFiles site) {
        Optional<String> name = site.find(List.of(".eleventy", "eleventy.config"), "js", "mjs", "cjs", "ts");
        if (name.isEmpty() && !site.dependsOn("@11ty/eleventy")) {
            return Optional.empty();
        }
        Script config = name.map(site::script).orElseGet(() -> Script.ofJavaScript(""));
        Optional<String> input = INPUT_OPTION
                .matcher(site.text("package.json"))
                .results()
                .map(option -> option.group(1))
                .findFirst();
        boolean computed = configured(config, "input").anyMatch(Script::isCode);
        return Optional.of(new Eleventy(
                site,
                config,
                folderOf(config, "", "input", input.orElse(computed && site.hasFolder("src") ? "src" : ""))));
    }

    private static Stream<Fields> configured(Script config, String folder) {
        return Stream.concat(
                config.valuesOf("dir").stream().map(folders -> Script.isCode(folders) ? folders : folders.get(folder)),
                config.argumentsOf("set" + StringUtils.capitalize(folder) + "Directory").stream()
                        .flatMap(List::stream));
    }

    private static String folderOf(Script config, String base, String folder, String otherwise) {
        return SitePaths.folder(base
                + configured(config, folder)
                        .map(Fields::text)
                        .filter(path -> !path.isEmpty())
                        .findFirst()
                        .orElse(otherwise));
    }

    private static Stream<String> ignoredIn(SiteFiles site, String folder, String name) {
        return site.text(folder + name)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("!"))
                .map(glob -> folder + glob.replaceFirst("^\\.?/", ""));
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(List.of(root), path)
                .filter(found ->
                        notContent.stream().noneMatch(folder -> !root.startsWith(folder) && path.startsWith(folder)));
    }

    @Override
    public PostFile withSiteValues(PostFile file) {
        return file.fields().exists() || file.isInPostFolder() ? data.applyTo(file) : file;
    }

    @Override
    public boolean isPost(PostFile file, String body) {
        return !file.fields().get("pagination").exists()
                && !file.fields().text("permalink").matches("/?(404\\.html|index\\.html)|/")
                && (file.date().isPresent() || !isAboutTheProject(file))
                && super.isPost(file, body);
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return file.fields().get("tags").texts().stream().anyMatch(tag -> tag.matches("posts?"))
                ? Kind.POST
                : super.kindOf(file, besidePosts);
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        return file.fields().isFalse("permalink") || SitePaths.isCovered(file.sitePath(), ignored);
    }

    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        String permalink = Script.codeOf(file.fields().get("permalink"));
        String template = file.fields().text("permalink");
        Stream<DraftFilter> computed = Stream.of(
                        permalink, Script.codeOf(file.fields().get("eleventyComputed")), data.unreadCodeFor(file))
                .filter(SKIPS_FILE.asPredicate())
                .map(DraftFilter::of);
        return Stream.concat(computed, preprocessors.stream())
                .flatMap(filter -> filter.doubtAbout(file).stream())
                .findFirst()
                .or(() -> computedIgnore)
                .or(() -> Optional.of(template)
                        .filter(text -> text.matches("(?s).*\\{[{%].*\\bfalse\\b.*") && !text.contains("draft"))
                        .map(Doubt::ofRule));
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        Fields permalink = file.fields().get("permalink");
        String code = Script.codeOf(permalink);
        if (!permalink.text().isEmpty() && !permalink.text().matches("true|false")) {
            return Permalink.withoutIndexFile(EleventyPermalink.patternOf(permalink.text(), file)
                    .map(permalink(file)::expand)
                    .orElse(List.of()));
        }
        // Code without a slash in it spells no address, and only decides whether there is one.
        if (code.contains("/")) {
            return EleventyPermalink.patternInCode(code, file)
                    .map(permalink(file)::expand)
                    .orElse(List.of());
        }
        boolean namedAfterFolder = ("/" + file.folders()).endsWith("/" + file.stem() + "/") && !file.isBundleIndex();
        String path = StringUtils.stripFilenameExtension(file.name()).replaceFirst("/index$", "");
        return List.of(Permalink.literal("/" + (namedAfterFolder ? file.folders() : path + "/")));
    }

    @Override
    public List<String> splitTerms(String text) {
        return List.of(text);
    }

    /** These tags only put a file into one of Eleventy's collections. */
    @Override
    public boolean showsTag(String tag) {
        return !COLLECTIONS.contains(tag);
    }
}
