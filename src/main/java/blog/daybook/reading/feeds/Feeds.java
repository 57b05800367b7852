package blog.daybook.reading.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.markup.StoredHtml;
import blog.daybook.messages.Messages;
import blog.daybook.pagecache.Caching;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.site.Addresses;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;

/** Gathers the newest posts or comments into a feed. */
@Component
class Feeds {

    private static final int ENTRIES = 20;

    /** An entry whose HTML no longer fits in this many bytes carries its summary and a link instead. */
    private static final int HTML_BUDGET = 1024 * 1024;

    private final PublicPosts posts;
    private final PublicComments comments;
    private final HtmlPresenter presenter;
    private final Site site;
    private final Addresses addresses;
    private final Messages messages;

    Feeds(
            PublicPosts posts,
            PublicComments comments,
            HtmlPresenter presenter,
            Site site,
            Addresses addresses,
            Messages messages) {
        this.posts = posts;
        this.comments = comments;
        this.presenter = presenter;
        this.site = site;
        this.addresses = addresses;
        this.messages = messages;
    }

    /** The subject is empty for the whole blog. */
    Feed ofPosts(PostSelection selection, String subject, String pagePath, String selfPath) {
        Caching.showsCommentsOf(List.of());
        return feed(selection.toString(), subject, pagePath, selfPath, entries(selection));
    }

    Feed ofComments(String selfPath) {
        return feed(
                "comments",
                say("comments.title"),
                "/",
                selfPath,
                comments.newest(ENTRIES).stream().map(this::entry).toList());
    }

    private Feed feed(String name, String subject, String pagePath, String selfPath, List<Feed.Entry> entries) {
        Settings settings = site.settings();
        return new Feed(
                urnOf(settings.identity() + name),
                subject.isEmpty() ? settings.title() : subject + " · " + settings.title(),
                settings.tagline().isEmpty() ? settings.title() : settings.tagline(),
                settings.language().toLanguageTag(),
                addresses.absolute(pagePath),
                addresses.absolute(selfPath),
                entries.stream()
                        .map(Feed.Entry::updated)
                        .max(Comparator.naturalOrder())
                        .orElse(Instant.EPOCH),
                entries);
    }

    private List<Feed.Entry> entries(PostSelection selection) {
        List<Feed.Entry> entries = new ArrayList<>();
        long left = HTML_BUDGET;
        for (PublicPosts.FeedItem item : posts.newest(selection, ENTRIES, HTML_BUDGET)) {
            PostCard post = item.card();
            String html = item.html() == null ? null : presenter.absolute(item.html(), post.path());
            long bytes = html == null ? 0 : html.getBytes(UTF_8).length;
            if (html != null && bytes <= left) {
                left -= bytes;
                entries.add(entry(post, html));
            } else {
                entries.add(entry(post, summaryWithLink(post)));
            }
        }
        return entries;
    }

    private String summaryWithLink(PostCard post) {
        return "<p>%s</p><p><a href=\"%s\">%s</a></p>"
                .formatted(
                        HtmlUtils.htmlEscape(post.summary(), "UTF-8"),
                        HtmlUtils.htmlEscape(addresses.absolute(post.path()), "UTF-8"),
                        HtmlUtils.htmlEscape(say("feed.readOn"), "UTF-8"));
    }

    private Feed.Entry entry(PostCard post, String html) {
        return new Feed.Entry(
                "urn:uuid:" + post.uid(),
                addresses.absolute(post.path()),
                post.title().isEmpty() ? say("post.untitled") : post.title(),
                post.name(),
                post.summary(),
                html,
                addresses.absoluteTyped(post.cover()),
                post.tags().stream().map(TagLink::name).toList(),
                post.date(),
                post.updatedAt().isAfter(post.date()) ? post.updatedAt() : post.date());
    }

    private Feed.Entry entry(PublicComments.Recent recent) {
        CommentCard comment = recent.comment();
        String path = "/posts/" + comment.postId() + "/comments/" + comment.id();
        return new Feed.Entry(
                urnOf(recent.postUid() + comment.id()),
                addresses.absolute(path),
                say("feed.comment", comment.commenter(), recent.postTitle()),
                comment.commenter(),
                "",
                StoredHtml.absolute(comment.html(), addresses.base(), addresses.absolute(path)),
                "",
                List.of(),
                comment.createdAt(),
                comment.createdAt());
    }

    /** A feed is in the blog's language, whoever asks. */
    private String say(String key, Object... arguments) {
        return messages.getMessage(key, arguments, site.settings().language());
    }

    private static String urnOf(String name) {
        return "urn:uuid:" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    }
}
