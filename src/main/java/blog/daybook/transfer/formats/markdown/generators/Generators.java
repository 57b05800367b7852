package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the generator that a folder was made for. */
public final class Generators {

    private static final List<Function<SiteFiles, Optional<? extends Generator>>> SITES = List.of(
            Obsidian::recogniseQuartz,
            Pelican::recognise,
            Eleventy::recognise,
            Astro::recognise,
            Gatsby::recognise,
            Octopress::recognise,
            Hexo::recognise,
            Jekyll::recognise,
            Zola::recognise,
            MicroBlog::recognise,
            Hugo::recognise,
            Bear::recognise,
            Obsidian::recogniseVault);

    private Generators() {}

    /**
     * A site that has moved often keeps its former generator's configuration, so a generator counts only if some
     * Markdown lies where it keeps its content.
     */
    public static Generator of(SiteFiles site) {
        return DaybookExport.recognise(site)
                .orElseGet(() -> SITES.stream()
                        .<Generator>flatMap(recogniser -> recogniser.apply(site).stream())
                        .filter(generator -> site.names().stream()
                                .anyMatch(name -> (PostFile.mayBePost(name) || name.contains("_posts/"))
                                        && generator.rootOf(name).isPresent()))
                        .findFirst()
                        .or(() -> UnknownProject.recognise(site))
                        .orElseGet(() -> new PlainFolder(site)));
    }
}
