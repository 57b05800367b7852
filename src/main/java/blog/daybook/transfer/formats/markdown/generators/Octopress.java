package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.text.Slug;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Slugs;
import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An Octopress site, which is a Jekyll site in the folder {@code source} with some defaults of its own. */
final class Octopress extends Jekyll {

    private static final Fields DEFAULTS =
            Layers.of(Map.of("permalink", "/blog/:year/:month/:day/:title/", "category_dir", "blog/categories"));

    private Octopress(SiteFiles site) {
        super("Octopress", site, Layers.merge(List.of(DEFAULTS, site.data("_config.yml"))), "source/");
    }

    static Optional<Generator> recognise(SiteFiles site) {
        boolean octopress = site.hasFolder("source/_posts")
                && !site.dependsOn("hexo")
                && (site.text("Rakefile").contains("source_dir")
                        || site.hasFolder("plugins")
                        || site.text("_config.yml").contains("Octopress")
                        || (site.hasFolder("source/_layouts")
                                && !site.text("_config.yml").matches("(?s)(.*\\n)?source:.*")));
        return octopress ? Optional.of(new Octopress(site)) : Optional.empty();
    }

    @Override
    public List<String> termPages(Taxonomy taxonomy, String term) {
        String folder = "/" + SitePaths.folder(config().text("category_dir"));
        // Later versions spell a category in ASCII, with words for some signs.
        String spelled = Slugs.hyphenated(term.replace("+", " plus ")
                .replace("&", " and ")
                .replace("#", " number ")
                .replaceAll("\\.(?=\\S)", " dot "));
        Stream<String> pages = Stream.of(spelled, Slug.from(term, "tag").value())
                .filter(slug -> !slug.isEmpty())
                .map(slug -> folder + slug + "/");
        return Stream.concat(pages, super.termPages(taxonomy, term).stream())
                .distinct()
                .toList();
    }

    @Override
    public Map<String, String> redirects() {
        Map<String, String> redirects = super.redirects();
        redirects.put("/blog/archives/", "/archive/");
        return redirects;
    }
}
