package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.rules.Slugs;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A Zola site. */
final class Zola extends Generator {

    /** The front matter of each section, by its folder. */
    private final Map<String, Fields> sections;

    private Zola(SiteFiles site, Fields config) {
        super("Zola", site, config);
        this.sections = site.namesMatching("content/(.*/)?_index\\.md")
                .collect(Collectors.toMap(name -> name.replaceFirst("_index\\.md$", ""), site::frontMatter));
    }

    static Optional<Generator> recognise(SiteFiles site) {
        return site.find(List.of("zola", "config"), "toml")
                .filter(name -> name.startsWith("zola") || site.text(name).matches("(?s)(.*\\n)?base_url\\s*=.*"))
                .map(name -> new Zola(site, site.data(name)));
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(List.of("content/"), path);
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        List<String> ignored = config().get("ignored_content").texts().stream()
                .map(glob -> glob.startsWith("**/") ? glob : "**/" + glob)
                .toList();
        return file.fields().isFalse("render")
                || sections.entrySet().stream()
                        .anyMatch(section -> file.sitePath().startsWith(section.getKey())
                                && section.getValue().isTrue("draft"))
                || lacksSortKey(file)
                || SitePaths.isCovered(file.sitePath(), ignored);
    }

    /** Zola leaves out a page that lacks the value by which its section is sorted. */
    private boolean lacksSortKey(PostFile file) {
        return switch (sections.getOrDefault(file.root() + file.folders(), Fields.NONE)
                .text("sort_by")) {
            case "date" -> file.date().isEmpty();
            case "weight" -> !file.fields().get("weight").exists();
            default -> false;
        };
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        List<String> stated = statedAddress(file, "path");
        if (!stated.isEmpty()) {
            return stated;
        }
        Fields rules = config().get("slugify");
        String name = file.slugOr(rules.isTrue("paths_keep_dates") ? file.stem() : file.undatedStem());
        String slug = rules.text("paths").matches("safe|off") ? Permalink.literal(name) : Slugs.hyphenated(name);
        String prefix =
                file.translation().isEmpty() || file.translation().equals(language()) ? "" : "/" + file.translation();
        return List.of(prefix + "/" + file.folders() + slug + "/");
    }

    @Override
    String slugOfTerm(Taxonomy taxonomy, String term) {
        return Slugs.hyphenated(term);
    }

    @Override
    public List<String> attachments(PostFile file) {
        return file.isBundleIndex() ? mediaIn(file.root() + file.route() + "/") : List.of();
    }

    @Override
    public Map<String, String> redirects() {
        Map<String, String> redirects = super.redirects();
        sections.keySet().stream()
                .map(folder -> folder.substring("content".length()))
                .filter(address -> !address.equals("/"))
                .forEach(address -> {
                    redirects.put(address, "/archive/");
                    redirects.put(address + "atom.xml", "/feed.xml");
                    redirects.put(address + "rss.xml", "/rss.xml");
                });
        return redirects;
    }

    @Override
    public Syntax syntax() {
        return super.syntax().with(Syntax.Feature.CALLED_SHORTCODES);
    }
}
