package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.Kind;
import blog.daybook.posts.tags.TagName;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.io.Fields;
import java.util.List;
import java.util.Optional;

/** The Markdown export of Micro.blog. Most of its posts have no title, and their files are named after the time. */
final class MicroBlog extends PlainFolder {

    private final String root;

    private MicroBlog(SiteFiles site) {
        super(
                "Micro.blog",
                site,
                site.find(List.of("config"), "json").map(site::data).orElse(Fields.NONE));
        this.root = site.hasFolder("content") ? "content/" : "";
    }

    /** Posts that have moved on to a Hugo site of one's own keep their fields, but that site's rules then apply. */
    static Optional<Generator> recognise(SiteFiles site) {
        boolean exported = !configOf(site).exists()
                && !site.hasFolder("config")
                && site.sample().stream()
                        .anyMatch(post -> post.get("microblog").exists()
                                || post.text("guid").contains(".micro.blog/"));
        return exported ? Optional.of(new MicroBlog(site)) : Optional.empty();
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(List.of(root), path);
    }

    @Override
    public Kind kindOf(PostFile file, boolean besidePosts) {
        return file.kind(true);
    }

    @Override
    public boolean isUntitled(PostFile file) {
        return true;
    }

    /** The fields {@code images} and {@code photos} only repeat the pictures of the text. */
    @Override
    public boolean hasCovers() {
        return false;
    }

    @Override
    public List<String> addresses(PostFile file, Kind kind) {
        List<String> stated = statedAddress(file, "url", "permalink");
        return stated.isEmpty() ? List.of("/" + file.route() + (kind == Kind.POST ? ".html" : "/")) : stated;
    }

    @Override
    public List<String> splitTerms(String text) {
        return TagName.split(text);
    }
}
