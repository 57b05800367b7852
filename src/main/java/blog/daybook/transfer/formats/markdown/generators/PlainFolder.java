package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Optional;

/** A folder of posts without a generator around it. Everything in it is content, and its addresses are guessed. */
class PlainFolder extends Generator {

    PlainFolder(SiteFiles site) {
        this("Markdown", site, configOf(site));
    }

    PlainFolder(String name, SiteFiles site, Fields config) {
        super(name, site, config);
    }

    static Fields configOf(SiteFiles site) {
        return site.find(List.of("_config", "hugo", "config"), "toml", "yaml", "yml")
                .map(site::data)
                .orElse(Fields.NONE);
    }

    @Override
    Optional<String> rootOf(String path) {
        return Optional.of("");
    }

    @Override
    public boolean isPost(PostFile file, String body) {
        if (!file.fields().exists()) {
            return !file.isSectionIndex() && (PostFile.mayBePost(file.name()) || PostFile.isHtml(file.name()));
        }
        boolean template =
                PostFile.isHtml(file.name()) && !file.isInPostFolder() && (body.isBlank() || body.contains("{%"));
        return !template && !file.isSectionIndex() && !file.fields().isTrue("headless");
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return file.kind(besidePosts);
    }

    @Override
    public boolean allowsLooseFrontMatter() {
        return true;
    }

    @Override
    public boolean isUntitled(PostFile file) {
        return file.fields().node().has("title") && file.date().isPresent();
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        List<String> stated = statedAddress(file, "permalink", "url", "path");
        if (!stated.isEmpty()) {
            return stated;
        }
        return kind == Kind.POST && file.dateInName().isPresent()
                ? permalink(file).expand(Jekyll.DEFAULT_PATTERN)
                : List.of(permalink(file).byFolders());
    }

    @Override
    public List<String> splitTerms(String text) {
        return Taxonomy.splitAtSpaces(text);
    }
}
