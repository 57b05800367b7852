package blog.daybook.transfer.formats.markdown.generators;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.posts.Kind;
import blog.daybook.posts.tags.TagName;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.web.util.UriUtils;

/** The Markdown export of Bear Blog: one flat folder, with front matter that is written without YAML's quoting. */
final class Bear extends PlainFolder {

    private Bear(SiteFiles site) {
        super("Bear", site, Fields.NONE);
    }

    static Optional<Generator> recognise(SiteFiles site) {
        boolean bear = site.sample().stream()
                .anyMatch(post -> post.node().has("published_date")
                        && post.get("is_page", "make_discoverable").exists());
        return bear ? Optional.of(new Bear(site)) : Optional.empty();
    }

    @Override
    public PostFile withSiteValues(PostFile file) {
        // Bear stores the tags as a list in JSON, which its table of posts gives as text.
        String tags = file.fields().text("all_tags").replaceAll("^\\[|\"|]$", "");
        return file.withDefaults(Layers.of(Map.of("slug", file.fields().text("link"), "tags", tags)));
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return file.fields().isTrue("is_page") ? Kind.PAGE : Kind.POST;
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        return List.of("/" + file.slugOr(file.stem()).replaceAll("^/|/$", "") + "/");
    }

    @Override
    public List<String> splitTerms(String text) {
        return TagName.split(text);
    }

    @Override
    public List<String> termPages(Taxonomy taxonomy, String term) {
        return List.of("/blog/?q=" + UriUtils.encodeQueryParam(term, UTF_8));
    }

    @Override
    public Syntax syntax() {
        return super.syntax().with(Syntax.Feature.FORMULAS, Syntax.Feature.TAB_LINKS);
    }
}
