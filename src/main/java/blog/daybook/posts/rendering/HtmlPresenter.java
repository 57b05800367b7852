package blog.daybook.posts.rendering;

import blog.daybook.markup.PublicSource;
import blog.daybook.markup.StoredHtml;
import blog.daybook.markup.embeds.Embeds;
import blog.daybook.markup.embeds.Includes;
import blog.daybook.messages.Messages;
import blog.daybook.posts.Post;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Makes stored HTML ready to show: its embeds current, and its links right for where the blog is served. */
@Component
public class HtmlPresenter {

    private static final int SLUGS_NAMED_LENGTH = 200;

    private final Embeds embeds;
    private final Addresses addresses;
    private final Messages messages;

    HtmlPresenter(Embeds embeds, Addresses addresses, Messages messages) {
        this.embeds = embeds;
        this.addresses = addresses;
        this.messages = messages;
    }

    /** For the blog's own pages. */
    public String local(String html) {
        return StoredHtml.underPath(StoredHtml.expand(html, embeds), addresses.subPath());
    }

    /** For feeds and the API, whose readers are elsewhere. The path is that of the post that the HTML belongs to. */
    public String absolute(String html, String path) {
        return StoredHtml.absolute(StoredHtml.expand(html, embeds), addresses.base(), addresses.absolute(path));
    }

    /** The source without what its page hides. Empty if only the HTML is safe to give out. */
    public Optional<String> publicSource(Post post) {
        return PublicSource.of(post.content(), post.format(), post.html(), embeds);
    }

    /** What the author should know about how the HTML is shown, in the language of the request. */
    public List<String> warnings(String html) {
        List<String> leftOut = StoredHtml.includesPastLimit(html, embeds);
        if (leftOut.isEmpty()) {
            return List.of();
        }
        String slugs = Text.cut(String.join(", ", leftOut), SLUGS_NAMED_LENGTH);
        return List.of(messages.get("warning.includes", Includes.MAX_PAGES, Includes.MAX_CHARACTERS, slugs));
    }
}
