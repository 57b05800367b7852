package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Permalink;
import blog.daybook.transfer.formats.markdown.rules.Slugs;
import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Optional;

/** A Zola site. */
final class Zola extends Generator {

    private final List<String> draftSections;

    private Zola(SiteFiles site, Fields config) {
        super("Zola", site, config);
        this.draftSections = site.namesMatching("content/(.*/)?_index\\.md")
                .filter(name -> site.frontMatter(name).isTrue("draft"))
                .map(name -> name.replaceFirst("_index\\.md$", ""))
                .toList();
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
                || draftSections.stream().anyMatch(file.sitePath()::startsWith)
                || SitePaths.isCovered(file.sitePath(), ignored);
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
}
