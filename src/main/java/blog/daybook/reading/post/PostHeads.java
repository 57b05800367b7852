package blog.daybook.reading.post;

import blog.daybook.media.PreviewImages;
import blog.daybook.posts.PostCard;
import blog.daybook.reading.PostView;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.text.Text;
import blog.daybook.views.Head;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Describes a post to search engines and link previews. */
@Component
class PostHeads {

    private static final int DESCRIPTION_LENGTH = 200;
    private static final Pattern IMPORTED_CLASS =
            Pattern.compile("class=\"(?:[^\"]* )?(?:align|wp-|gallery|kg-|has-|is-)");

    private final Site site;
    private final Addresses addresses;
    private final PreviewImages previews;
    private final JsonMapper json;

    PostHeads(Site site, Addresses addresses, PreviewImages previews, JsonMapper json) {
        this.site = site;
        this.addresses = addresses;
        this.previews = previews;
        this.json = json;
    }

    Head of(PostCard post, PostView view, String html) {
        String description = post.summary().isEmpty() ? view.title() : Text.cut(post.summary(), DESCRIPTION_LENGTH);
        String canonical = addresses.absolute(post.path());
        String image = addresses.absoluteTyped(post.cover());
        ObjectNode data = json.createObjectNode()
                .put("@context", "https://schema.org")
                .put("@type", view.page() ? "WebPage" : "BlogPosting")
                .put("headline", view.title())
                .put("url", canonical)
                .put("inLanguage", view.language())
                .put("datePublished", view.datetime())
                .put(
                        "dateModified",
                        post.updatedAt().truncatedTo(ChronoUnit.SECONDS).toString());
        data.putObject("author")
                .put("@type", "Person")
                .put("name", post.name())
                .put("url", addresses.origin() + view.author().url());
        data.putObject("publisher")
                .put("@type", "Organization")
                .put("name", site.settings().title());
        if (!image.isEmpty()) {
            data.put("image", image);
        }
        // No text may close the script element that this stands in.
        String linkedData = json.writeValueAsString(data).replace("<", "\\u003c");
        return new Head(
                view.title(), description, canonical, previewOf(image), null, linkedData, hasImportedClasses(html));
    }

    Head unindexed(PostView view, String html) {
        return new Head(view.title(), view.title(), "", "", null, "", hasImportedClasses(html));
    }

    private String previewOf(String image) {
        String base = addresses.base();
        return image.startsWith(base + "/") ? base + previews.pathFor(image.substring(base.length())) : image;
    }

    private static boolean hasImportedClasses(String html) {
        Matcher classes = IMPORTED_CLASS.matcher(html);
        for (int at = html.indexOf("class="); at >= 0; at = html.indexOf("class=", at + 1)) {
            if (classes.region(at, html.length()).lookingAt()) {
                return true;
            }
        }
        return false;
    }
}
