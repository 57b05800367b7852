package blog.daybook.reading;

import blog.daybook.markup.PhotoWidths;
import blog.daybook.markup.Pictures;
import blog.daybook.media.KnownPictures;
import blog.daybook.messages.Messages;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.NearbyPosts;
import blog.daybook.posts.queries.PublicTags;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.views.Dates;
import blog.daybook.views.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Words a post for the request's language and the blog's address. */
@Component
public class PostViews {

    private static final int WORDS_A_MINUTE = 230;
    private static final int LONG_POST_WORDS = 3 * WORDS_A_MINUTE;

    private final Site site;
    private final PublicTags tags;
    private final Addresses addresses;
    private final HtmlPresenter presenter;
    private final KnownPictures pictures;
    private final Dates dates;
    private final Messages messages;

    PostViews(
            Site site,
            PublicTags tags,
            Addresses addresses,
            HtmlPresenter presenter,
            KnownPictures pictures,
            Dates dates,
            Messages messages) {
        this.site = site;
        this.tags = tags;
        this.addresses = addresses;
        this.presenter = presenter;
        this.pictures = pictures;
        this.dates = dates;
        this.messages = messages;
    }

    public List<PostView> of(List<PostCard> posts) {
        pictures.lookUp(posts.stream().map(PostCard::cover).toList());
        return posts.stream().map(this::of).toList();
    }

    public PostView of(PostCard post) {
        return new PostView(
                post.id(),
                post.kind() == Kind.PAGE,
                addresses.local(post.path()),
                titleOf(post.title()),
                new Link(post.name(), addresses.local("/authors/" + post.authorSlug() + "/")),
                dates.day(post.date()),
                dates.iso(post.date()),
                languageOf(post.language()),
                presenter.local(post.teaser()),
                post.cover().isEmpty() ? null : cover(post.cover()),
                post.tags().stream()
                        .filter(tag -> hasPage(tag, post))
                        .map(tag -> new Link(tag.name(), addresses.local(tag.path())))
                        .toList(),
                post.commentsCount() == 0 ? "" : messages.get("comments.count", post.commentsCount()),
                isLong(post) ? messages.get("post.minutes", Math.round((float) post.words() / WORDS_A_MINUTE)) : "",
                post.pinned());
    }

    /** A tag that only unlisted posts and translations have has no page to link to. */
    private boolean hasPage(TagLink tag, PostCard post) {
        return post.listing().inLists() || tags.withSlug(tag.slug()).isPresent();
    }

    public static boolean isLong(PostCard post) {
        return post.words() >= LONG_POST_WORDS;
    }

    @Nullable
    public Link linkTo(NearbyPosts.@Nullable Link other) {
        return other == null ? null : new Link(titleOf(other.title()), addresses.local(other.path()));
    }

    /** A post without a language of its own is in the blog's. */
    public String languageOf(String language) {
        return language.isEmpty() ? site.settings().language().toLanguageTag() : language;
    }

    public String titleOf(String title) {
        return title.isEmpty() ? messages.get("post.untitled") : title;
    }

    private PostView.Cover cover(String address) {
        String url = addresses.typed(address);
        return pictures.at(address)
                .map(picture -> cover(url, picture))
                .orElseGet(() -> new PostView.Cover(url, "", null, null, null, null, true));
    }

    private PostView.Cover cover(String url, Pictures.Picture picture) {
        boolean wide = PhotoWidths.isWide(picture.width(), picture.height());
        boolean hasCopies = !picture.srcset().isEmpty();
        return new PostView.Cover(
                url,
                picture.alt(),
                picture.width(),
                picture.height(),
                hasCopies ? picture.srcset().replace("/media/", addresses.subPath() + "/media/") : null,
                hasCopies ? PhotoWidths.sizes(wide ? PhotoWidths.WIDE : PhotoWidths.COLUMN, 1) : null,
                wide);
    }
}
