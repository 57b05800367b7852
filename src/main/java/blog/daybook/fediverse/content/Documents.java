package blog.daybook.fediverse.content;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.markup.StoredHtml;
import blog.daybook.media.PreviewImages;
import blog.daybook.posts.Article;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.MediaTypeFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes posts as {@code Article}s, and authors' answers as {@code Note}s. */
@Component
public class Documents {

    /** A longer post carries its start and a link. The text is sent twice, and servers refuse large activities. */
    private static final int LONGEST_HTML = 50_000;

    private final PublicPosts posts;
    private final PublicComments comments;
    private final SharedPosts shared;
    private final HtmlPresenter presenter;
    private final PreviewImages previews;
    private final FediverseAddresses fediverse;
    private final Addresses addresses;
    private final Site site;

    Documents(
            PublicPosts posts,
            PublicComments comments,
            SharedPosts shared,
            HtmlPresenter presenter,
            PreviewImages previews,
            FediverseAddresses fediverse,
            Addresses addresses,
            Site site) {
        this.posts = posts;
        this.comments = comments;
        this.shared = shared;
        this.presenter = presenter;
        this.previews = previews;
        this.fediverse = fediverse;
        this.addresses = addresses;
        this.site = site;
    }

    /** Mastodon shows an article as its name, its summary and its link. */
    public ObjectNode article(PostCard post) {
        String html = htmlOf(post);
        ObjectNode article = publicObject("Article", shared.nameOf(post), fediverse.followers(), post.date())
                .put("name", post.title())
                .put("url", addresses.absolute(post.path()))
                .put("content", html);
        article.putObject("contentMap").put(languageOf(post), html);
        if (!post.summary().isEmpty()) {
            article.put("summary", escaped(post.summary()));
        }
        if (post.updatedAt().isAfter(post.date().plusSeconds(1))) {
            article.put("updated", ActivityStreams.time(post.updatedAt()));
        }
        ArrayNode tags = article.putArray("tag");
        post.tags().forEach(tag -> addHashtag(tag, tags));
        if (!post.cover().isEmpty()) {
            ObjectNode cover = image(addresses.absoluteTyped(previews.pathFor(post.cover())));
            article.set("image", cover).putArray("attachment").add(cover);
        }
        return article;
    }

    /** Empty unless readers can see the comment. Mastodon tells its writer only if the note mentions them. */
    public Optional<ObjectNode> note(Answers.Answer answer) {
        RemoteActor writer = answer.recipient();
        return shared.withId(answer.postId())
                .flatMap(post -> comments.find(post, answer.commentId()).map(comment -> {
                    String page = addresses.absolute(post.path());
                    String mention = "<span class=\"h-card\"><a href=\"%s\" class=\"u-url mention\">%s</a></span> "
                            .formatted(escaped(writer.url()), escaped(writer.handle()));
                    String text = StoredHtml.absolute(comment.html(), addresses.base(), page);
                    String html = "<p>" + mention + (text.startsWith("<p>") ? text.substring(3) : "</p>" + text);
                    ObjectNode note = publicObject("Note", answer.name(), writer.uri(), comment.createdAt())
                            .put("inReplyTo", answer.inReplyTo())
                            .put("url", page + comments.placeOf(comment))
                            .put("content", html);
                    note.putArray("tag")
                            .addObject()
                            .put("type", "Mention")
                            .put("href", writer.uri())
                            .put("name", writer.handle());
                    return note;
                }));
    }

    /** The activity that brings an object, addressed as the object is. */
    public ObjectNode activity(String type, String idSuffix, ObjectNode object) {
        return ActivityStreams.object(type, object.path("id").asString() + "#" + idSuffix)
                .put("actor", fediverse.actor())
                .set("published", object.get(type.equals("Update") ? "updated" : "published"))
                .set("to", object.get("to"))
                .set("cc", object.get("cc"))
                .set("object", object);
    }

    public static ObjectNode image(String url) {
        ObjectNode image =
                JsonNodeFactory.instance.objectNode().put("type", "Image").put("url", url);
        MediaTypeFactory.getMediaType(url.split("[?#]", 2)[0])
                .ifPresent(type -> image.put("mediaType", type.toString()));
        return image;
    }

    private ObjectNode publicObject(String type, String name, String copyTo, Instant published) {
        ObjectNode object = ActivityStreams.object(type, fediverse.of(name))
                .put("attributedTo", fediverse.actor())
                .put("published", ActivityStreams.time(published));
        object.putArray("to").add(ActivityStreams.PUBLIC);
        object.putArray("cc").add(copyTo);
        return object;
    }

    private String htmlOf(PostCard post) {
        String link = "<p><a href=\"%1$s\">%1$s</a></p>".formatted(escaped(addresses.absolute(post.path())));
        return posts.withId(post.id())
                .map(Article::html)
                .filter(stored -> stored.length() <= LONGEST_HTML)
                .map(stored -> presenter.absolute(stored, post.path()))
                .filter(whole -> whole.length() <= LONGEST_HTML)
                .orElseGet(() -> "<p>" + escaped(post.summary()) + "</p>" + link);
    }

    private String languageOf(PostCard post) {
        return post.language().isEmpty() ? site.settings().language().toLanguageTag() : post.language();
    }

    /** A hashtag is one word, so "open source" becomes #openSource. */
    private void addHashtag(TagLink tag, ArrayNode tags) {
        String word = Stream.of(tag.name().split("[^\\p{L}\\p{M}\\p{N}_]+"))
                .reduce("", (start, part) -> start.isEmpty() ? part : start + StringUtils.capitalize(part));
        if (!word.isEmpty()) {
            tags.addObject().put("type", "Hashtag").put("name", "#" + word).put("href", addresses.absolute(tag.path()));
        }
    }

    private static String escaped(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8");
    }
}
