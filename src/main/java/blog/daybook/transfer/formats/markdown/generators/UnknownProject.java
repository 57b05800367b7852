package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.model.Reason;
import java.util.Optional;
import java.util.regex.Pattern;

/** The project of a generator that Daybook does not know. Nothing says which of its files were public. */
final class UnknownProject extends PlainFolder {

    private static final Pattern OTHER_GENERATOR = Pattern.compile(
            "(next|nuxt|svelte|gridsome|docusaurus|vite|remix|contentlayer|astro)\\.config\\.\\w+|mkdocs\\.ya?ml|book\\.toml"
                    + "|_quarto\\.yml|conf\\.py|_config\\.ts|site\\.hs|cobalt\\.yml|_cobalt\\.yml|bridgetown\\.config\\.yml|.+\\.lektorproject");
    private static final Pattern PROJECT = Pattern.compile(
            "(?i)pelicanconf\\.py|(gatsby-|eleventy\\.)config\\.\\w+|package\\.json|deno\\.jsonc?|Gemfile|Rakefile|Makefile|Cargo\\.toml|go\\.mod|composer\\.json|pyproject\\.toml"
                    + "|requirements\\.txt|mix\\.exs|pom\\.xml|netlify\\.toml|(config|site|hugo)\\.(toml|ya?ml|rb|php|js)"
                    + "|(build|generate)\\.(py|sh|js|mjs|rb)|_?(layouts|templates)/.+\\.(html|njk|liquid|j2|jinja2?|erb|hbs)");

    private final String evidence;

    private UnknownProject(SiteFiles site, String evidence) {
        super(site);
        this.evidence = evidence;
    }

    static Optional<Generator> recognise(SiteFiles site) {
        return evidenceIn(site).map(evidence -> new UnknownProject(site, evidence));
    }

    /** A file that shows that the folder is a project. */
    static Optional<String> evidenceIn(SiteFiles site) {
        return site.names().stream()
                .filter(OTHER_GENERATOR.asMatchPredicate().or(PROJECT.asMatchPredicate()))
                .findFirst();
    }

    /** Other generators borrow the folder names of Jekyll and Hugo. */
    static boolean namesAnotherGenerator(SiteFiles site) {
        return site.names().stream().anyMatch(OTHER_GENERATOR.asMatchPredicate());
    }

    @Override
    public boolean isPost(PostFile file, String body) {
        return super.isPost(file, body) && (file.fields().exists() || !isAboutTheProject(file));
    }

    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        return Optional.of(new Doubt(Reason.UNKNOWN_GENERATOR, evidence));
    }
}
