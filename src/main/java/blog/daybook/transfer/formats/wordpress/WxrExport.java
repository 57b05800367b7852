package blog.daybook.transfer.formats.wordpress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.markup.html.StoredTags;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.posts.rendering.Renderer;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.site.Addresses;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.text.Text;
import blog.daybook.transfer.exporting.ExportedPosts;
import blog.daybook.transfer.model.Origin;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.stream.XMLStreamException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.springframework.data.domain.PageRequest;
import org.springframework.stereotype.Service;
import org.springframework.web.util.UriUtils;

/** Writes the blog as WXR 1.2, for WordPress's importer. */
@Service
public class WxrExport {

    static final String GENERATOR = "Daybook";
    static final String BYLINE = "daybook_byline";
    static final String LANGUAGE = "daybook_language";
    static final String UNLISTED = "daybook_unlisted";
    static final String TRANSLATION_OF = "daybook_translation_of";

    private final ExportedPosts exportedPosts;
    private final Renderer renderer;
    private final Authors authors;
    private final MediaFiles media;
    private final Site site;
    private final Addresses addresses;
    private final HtmlPresenter presenter;

    WxrExport(
            ExportedPosts exportedPosts,
            Renderer renderer,
            Authors authors,
            MediaFiles media,
            Site site,
            Addresses addresses,
            HtmlPresenter presenter) {
        this.exportedPosts = exportedPosts;
        this.renderer = renderer;
        this.authors = authors;
        this.media = media;
        this.site = site;
        this.addresses = addresses;
        this.presenter = presenter;
    }

    /** Returns the number of posts and pages. */
    public int writeTo(OutputStream out) throws IOException {
        AtomicInteger count = new AtomicInteger();
        try {
            WxrWriter xml = new WxrWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), site.zone());
            Map<String, Long> authorIds = writeHeader(xml);
            Map<String, Long> attachments = new HashMap<>();
            DistinctDates dates = new DistinctDates();
            // Posts and attachments share one range of ids in WordPress, whose next post follows the highest.
            long id = exportedPosts.highestId();
            for (MediaFile file : media.matching("", PageRequest.ofSize(Integer.MAX_VALUE))) {
                attachments.put(file.path(), ++id);
                writeAttachment(xml, file, id, dates);
            }
            exportedPosts.forEach(post -> {
                writePost(xml, post, attachments, dates);
                for (ExportedPosts.ExportedComment comment : post.comments()) {
                    writeComment(xml, comment, authorIds.getOrDefault(comment.signer(), 0L));
                }
                xml.close();
                count.incrementAndGet();
            });
            xml.close().close().flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return count.get();
    }

    private Map<String, Long> writeHeader(WxrWriter xml) throws XMLStreamException {
        Settings settings = site.settings();
        xml.open(
                        "rss",
                        "version",
                        "2.0",
                        "xmlns:excerpt",
                        "http://wordpress.org/export/1.2/excerpt/",
                        "xmlns:content",
                        "http://purl.org/rss/1.0/modules/content/",
                        "xmlns:dc",
                        "http://purl.org/dc/elements/1.1/",
                        "xmlns:wp",
                        "http://wordpress.org/export/1.2/")
                .open("channel")
                .field("title", StoredTags.escape(settings.title()))
                .field("link", addresses.base())
                .field("description", StoredTags.escape(settings.tagline()))
                .field("language", settings.language().toLanguageTag())
                .field("generator", GENERATOR)
                .field("wp:wxr_version", "1.2")
                .field("wp:base_site_url", addresses.base())
                .field("wp:base_blog_url", addresses.base());
        Map<String, Long> ids = new HashMap<>();
        for (Author author : authors.findAllByOrderByUsername()) {
            ids.put(author.username(), author.id());
            xml.open("wp:author")
                    .field("wp:author_id", author.id())
                    .text("wp:author_login", author.username())
                    .text("wp:author_email", author.profile().email())
                    .text("wp:author_display_name", StoredTags.escape(author.displayName()))
                    .text("wp:author_first_name", "")
                    .text("wp:author_last_name", "")
                    .close();
        }
        return ids;
    }

    private void writeAttachment(WxrWriter xml, MediaFile file, long id, DistinctDates dates)
            throws XMLStreamException {
        String url = addresses.absolute(file.path());
        xml.open("item")
                .field("title", StoredTags.escape(file.originalName()))
                .text("dc:creator", authors.require(file.authorId()).username())
                .field("guid", url, "isPermaLink", "false")
                .field("wp:post_id", id)
                .date("wp:post_date", dates.of(file.originalName(), file.createdAt()))
                .field("wp:status", "inherit")
                .field("wp:post_parent", 0)
                .field("wp:post_type", "attachment")
                .text("wp:attachment_url", url)
                .meta("_wp_attachment_image_alt", file.alt())
                .close();
    }

    private void writePost(
            WxrWriter xml, ExportedPosts.ExportedPost post, Map<String, Long> attachments, DistinctDates dates)
            throws XMLStreamException {
        PostCard card = post.card();
        PostEdit state = post.state();
        xml.open("item")
                .field("title", StoredTags.escape(state.title()))
                .field("link", addresses.absolute(card.path()))
                .text("dc:creator", post.author().username())
                .field("guid", Origin.OWN + card.uid(), "isPermaLink", "false")
                .text("content:encoded", htmlOf(state, card.path()))
                .text("excerpt:encoded", StoredTags.escape(state.excerpt()))
                .field("wp:post_id", card.id())
                .date(
                        "wp:post_date",
                        dates.of(state.title(), requireNonNullElse(state.publishedAt(), card.createdAt())))
                .date("wp:post_modified", card.updatedAt())
                .field("wp:comment_status", state.commentsOpen() ? "open" : "closed")
                .field("wp:ping_status", "closed")
                .text("wp:post_name", encoded(state.slug()))
                .field("wp:status", statusOf(card))
                .field("wp:post_parent", 0)
                .field("wp:menu_order", 0)
                .field("wp:post_type", state.kind() == Kind.PAGE ? "page" : "post")
                .field("wp:post_password", "")
                .field("wp:is_sticky", state.pinned() ? 1 : 0);
        // WordPress has no hidden tags, and would show them.
        for (TagLink tag :
                post.tags().stream().filter(tag -> !tag.hidden()).map(Tag::link).toList()) {
            xml.text("category", StoredTags.escape(tag.name()), "domain", "post_tag", "nicename", encoded(tag.slug()));
        }
        writeOwnFields(xml, card);
        if (attachments.containsKey(state.cover())) {
            xml.meta("_thumbnail_id", String.valueOf(attachments.get(state.cover())));
        }
    }

    /** WordPress lists every public post, so an unlisted one becomes private there. */
    private static String statusOf(PostCard card) {
        return switch (card.status()) {
            case PUBLISHED -> card.listing().listed() ? "publish" : "private";
            case SCHEDULED -> card.listing().listed() ? "future" : "private";
            default -> "draft";
        };
    }

    /** WordPress has no place for these, and keeps them as custom fields. */
    private void writeOwnFields(WxrWriter xml, PostCard card) throws XMLStreamException {
        xml.meta(BYLINE, card.name());
        if (!card.language().isEmpty()) {
            xml.meta(LANGUAGE, card.language());
        }
        if (!card.listing().listed()) {
            xml.meta(UNLISTED, "1");
        }
        Optional<String> original =
                Optional.ofNullable(card.listing().translationOf()).flatMap(exportedPosts::uidOf);
        if (original.isPresent()) {
            xml.meta(TRANSLATION_OF, Origin.OWN + original.get());
        }
    }

    /** Renders the post without line ends inside paragraphs, which WordPress would turn into line breaks. */
    private String htmlOf(PostEdit state, String path) {
        Document document =
                Jsoup.parseBodyFragment(presenter.absolute(renderer.post(state).html(), path));
        document.outputSettings().prettyPrint(false);
        document.select("[srcset]").removeAttr("srcset").removeAttr("sizes");
        document.select("span#more").forEach(marker -> marker.replaceWith(new Comment("more")));
        document.select("pre > code").forEach(code -> code.text(code.wholeText()));
        document.select("body *:not(pre):not(pre *)")
                .textNodes()
                .forEach(text -> text.text(text.getWholeText().replace('\n', ' ')));
        String ownAddress = addresses.absolute(path);
        document.select("a[href]").stream()
                .filter(link -> link.attr("href").startsWith(ownAddress + "#"))
                .forEach(link -> link.attr("href", link.attr("href").substring(ownAddress.length())));
        // WordPress would run a word in brackets as a shortcode.
        return document.body().html().replace("[", "&#91;");
    }

    private static void writeComment(WxrWriter xml, ExportedPosts.ExportedComment comment, long userId)
            throws XMLStreamException {
        xml.open("wp:comment")
                .field("wp:comment_id", comment.id())
                .text("wp:comment_author", StoredTags.escape(comment.commenter()))
                .text("wp:comment_author_email", comment.email())
                .field("wp:comment_author_url", comment.url())
                .date("wp:comment_date", comment.createdAt())
                .text("wp:comment_content", comment.html())
                .field(
                        "wp:comment_approved",
                        comment.status() == CommentStatus.APPROVED
                                ? "1"
                                : comment.status() == CommentStatus.SPAM ? "spam" : "0")
                .field("wp:comment_type", "comment")
                .field("wp:comment_parent", requireNonNullElse(comment.parentId(), 0L))
                .field("wp:comment_user_id", userId)
                .close();
    }

    private static String encoded(String slug) {
        return UriUtils.encode(slug, UTF_8).toLowerCase(Locale.ROOT);
    }

    /** WordPress's importer skips an item with the title and date of an earlier one, so such an item gets a later second. */
    private static final class DistinctDates {

        private final Set<String> taken = new HashSet<>();

        Instant of(String title, Instant date) {
            Instant free = date.truncatedTo(ChronoUnit.SECONDS);
            while (!taken.add(Text.key(title) + free)) {
                free = free.plusSeconds(1);
            }
            return free;
        }
    }
}
