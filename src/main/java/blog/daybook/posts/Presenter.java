package blog.daybook.posts;

import blog.daybook.markup.Embeds;
import blog.daybook.markup.StoredHtml;
import blog.daybook.site.Addresses;
import org.springframework.stereotype.Component;

/** Makes stored HTML ready to show: its embeds current, and its links right for where the blog is served. */
@Component
public class Presenter {

    private final Embeds embeds;
    private final Addresses addresses;

    Presenter(Embeds embeds, Addresses addresses) {
        this.embeds = embeds;
        this.addresses = addresses;
    }

    /** For the blog's own pages. */
    public String local(String html) {
        return StoredHtml.underPath(StoredHtml.expand(html, embeds), addresses.subPath());
    }

    /** For feeds and the API, whose readers are elsewhere. The path is that of the post that the HTML belongs to. */
    public String absolute(String html, String path) {
        return StoredHtml.absolute(StoredHtml.expand(html, embeds), addresses.base(), addresses.absolute(path));
    }
}
