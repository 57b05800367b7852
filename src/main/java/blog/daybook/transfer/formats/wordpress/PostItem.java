package blog.daybook.transfer.formats.wordpress;

import blog.daybook.markup.Format;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.text.TagPattern;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Reason;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** An item that is a post or a page. */
record PostItem(Item item, Channel channel, ItemIndex items, ZoneId zone, Notes.At notes) {

    private static final TagPattern PAYWALL = new TagPattern(
            "<[",
            "(?i)<!-- wp:(?:jetpack/paywall|premium-content/)|\\[/(?:members?(?:_only|only|ship)?|restrict(?:ed)?|private|secret|reply(?:2view)?|hide(?:_\\w+)?|password|login|vip|erphpdown|s2If|mepr-[\\w-]+)\\]");

    Entry toEntry() {
        XmlElement xml = item.xml();
        String stored = xml.text(xml.first("content:encoded").isPresent() ? "content:encoded" : "description");
        Optional<Instant> date =
                Item.date(xml, "wp:post_date", zone).or(() -> WrittenDate.instant(xml.text("pubDate"), zone));
        boolean floating = !isMeantToBePublic() && xml.text("wp:post_date_gmt").startsWith("0000");
        Optional<ItemIndex.Attachment> cover =
                items.attachment(item.meta("_thumbnail_id").replaceFirst("^(0|-1)$", ""), notes);
        PostEdit post = new PostEdit()
                .kind(item.type().equals("page") ? Kind.PAGE : Kind.POST)
                .title(item.title())
                .name(item.meta(WxrExport.BYLINE))
                .slug(OldAddress.decodeSlug(xml.text("wp:post_name")))
                .format(Format.HTML)
                .language(item.meta(WxrExport.LANGUAGE))
                .listed(!isUnlisted())
                .excerpt(Html.text(xml.text("excerpt:encoded")))
                .cover(cover.map(ItemIndex.Attachment::url).orElse(""))
                .pinned(xml.text("wp:is_sticky").equals("1"))
                .commentsOpen(!xml.text("wp:comment_status").equalsIgnoreCase("closed"))
                .published(isPublic(stored))
                .publishedAt(floating ? null : date.orElse(null));
        if (date.isEmpty() && !xml.text("wp:post_date").matches("0000.*|")) {
            notes.add(Reason.DATE_UNREADABLE, xml.text("wp:post_date"));
            post.published(false);
        }
        return new Entry(
                origin(post),
                post,
                channel.author(Html.text(xml.text("dc:creator"))),
                tags(),
                () -> new PostText(items, item.id(), item.meta("footnotes"), notes).toHtml(stored),
                this::comments,
                date.orElse(null),
                Item.date(xml, "wp:post_modified", zone).orElse(null),
                cover.map(file -> Html.text(file.alt())).orElse(""),
                List.of());
    }

    /** The mark counts only in Daybook's own export. If WordPress exports a private post, it may be a secret by now. */
    private boolean isUnlisted() {
        return channel.field("generator").equals(WxrExport.GENERATOR)
                && !item.meta(WxrExport.UNLISTED).isEmpty();
    }

    private boolean isPrivate() {
        return item.status().equals("private") && !isUnlisted();
    }

    private boolean isMeantToBePublic() {
        return Set.of("publish", "future", "static", "private").contains(item.status()) && !isPrivate();
    }

    private boolean isPublic(String stored) {
        if (!item.xml().text("wp:post_password").isEmpty()) {
            notes.add(Reason.PASSWORD, "");
        } else if (isPrivate()) {
            notes.add(Reason.PRIVATE, "");
        } else if (item.meta("_jetpack_newsletter_access").contains("subscribers") || hasPaywall(stored)) {
            notes.add(Reason.MEMBERS_ONLY, "");
        } else if (!isMeantToBePublic() && !item.status().equals("draft")) {
            notes.add(Reason.UNPUBLISHED, item.status());
        } else {
            return isMeantToBePublic();
        }
        return false;
    }

    private static boolean hasPaywall(String stored) {
        return PAYWALL.results(stored).findAny().isPresent();
    }

    private Origin origin(PostEdit post) {
        String link = item.xml().text("link");
        String guid = item.xml().text("guid");
        String name = item.xml().text("wp:post_name");
        List<String> addresses = new ArrayList<>(link.isEmpty() ? List.of() : List.of(link));
        List<String> guesses = new ArrayList<>();
        if (!item.id().isEmpty()) {
            addresses.add("/?p=" + item.id());
            addresses.addAll(post.kind() == Kind.PAGE ? List.of("/?page_id=" + item.id()) : List.of());
        }
        if (!name.isEmpty()) {
            item.metas("_wp_old_slug")
                    .filter(old -> !old.isEmpty() && link.contains(name))
                    .forEach(old -> guesses.add(link.substring(0, link.lastIndexOf(name))
                            + old
                            + link.substring(link.lastIndexOf(name) + name.length())));
            guesses.add("/" + name + ".html");
        }
        // The guid is the address that the post first had.
        if (guid.startsWith("http") && OldAddress.of(guid).query().isEmpty()) {
            guesses.add(guid);
        }
        items.attachedTo(item.id())
                .forEach(file -> guesses.addAll(List.of(file.page(), "/?attachment_id=" + file.id())));
        String identity = (guid.isEmpty() ? link : guid).replaceFirst("^https?://(www\\.)?", "");
        String key = guid.startsWith(Origin.OWN)
                ? guid
                : "wordpress:" + (identity.isEmpty() ? channel.field("link") + post.title() : identity) + "#"
                        + item.id();
        return new Origin(key, notes.place(), addresses, guesses).translating(item.meta(WxrExport.TRANSLATION_OF));
    }

    private List<OldTag> tags() {
        List<OldTag> tags = new ArrayList<>();
        // WXR 1.0 lists each category twice, the first time without its slug, so those with a slug are taken first.
        item.xml().all("category").stream()
                .sorted(Comparator.comparing(
                        category -> category.attribute("nicename").isEmpty()))
                .forEach(category -> channel.tag(category).ifPresentOrElse(tags::add, () -> noteTaxonomy(category)));
        return tags;
    }

    private void noteTaxonomy(XmlElement category) {
        if (!category.text().isBlank()) {
            notes.add(
                    Reason.VALUE_DROPPED,
                    category.attribute("domain") + ": " + category.text().strip());
        }
    }

    private List<OldComment> comments() {
        List<OldComment> comments = new ArrayList<>();
        for (XmlElement comment : item.xml().all("wp:comment")) {
            String approval = comment.text("wp:comment_approved").toLowerCase(Locale.ROOT);
            String type = comment.text("wp:comment_type");
            boolean ping = type.equals("pingback") || type.equals("trackback") || type.equals("webmention");
            // Comments of other types are private notes by plug-ins and editors.
            if (approval.contains("trash") || !(ping || type.isEmpty() || type.equals("comment"))) {
                notes.add(
                        Reason.COMMENT_SKIPPED,
                        comment.text("wp:comment_id") + ": " + (approval.contains("trash") ? approval : type));
                continue;
            }
            if (ping) {
                notes.add(Reason.PING, comment.text("wp:comment_author_url"));
            }
            comments.add(commentOf(comment, approval));
        }
        return comments;
    }

    private OldComment commentOf(XmlElement comment, String approval) {
        String body = PostText.commentToHtml(comment.text("wp:comment_content"));
        return new OldComment(
                comment.text("wp:comment_id"),
                comment.text("wp:comment_parent").replaceFirst("^0$", ""),
                new CommentInput(
                        Html.text(comment.text("wp:comment_author")),
                        body,
                        comment.text("wp:comment_author_email"),
                        Html.unescape(comment.text("wp:comment_author_url")),
                        null),
                Format.HTML,
                approval.equals("1") || approval.startsWith("approve")
                        ? CommentStatus.APPROVED
                        : approval.equals("spam") ? CommentStatus.SPAM : CommentStatus.PENDING,
                channel.authorWithId(comment.text("wp:comment_user_id")),
                Item.date(comment, "wp:comment_date", zone).orElse(null));
    }
}
