package blog.daybook.transfer.formats.blogger;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Html;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An entry in either of Blogger's exports: the classic one, or Google Takeout's, which has fields of its own. */
record AtomEntry(XmlElement xml) {

    private static final String KIND = "#kind";

    String id() {
        return xml.text("id");
    }

    /** The kind of entry, such as post, page, comment, template or settings. */
    String kind() {
        return xml.all("category").stream()
                .filter(category -> category.attribute("scheme").endsWith(KIND))
                .map(category -> category.attribute("term").replaceFirst(".*#", ""))
                .findFirst()
                .orElseGet(() -> xml.text("blogger:type").isEmpty()
                        ? kindInFeed()
                        : xml.text("blogger:type").toLowerCase(Locale.ROOT));
    }

    private String kindInFeed() {
        return !postId().isEmpty() ? "comment" : id().contains(".page-") ? "page" : "post";
    }

    String status() {
        boolean draft = xml.first("app:control")
                .filter(control -> control.text("app:draft").equalsIgnoreCase("yes"))
                .isPresent();
        return draft
                ? "draft"
                : xml.text("blogger:status").isEmpty()
                        ? "live"
                        : xml.text("blogger:status").toLowerCase(Locale.ROOT);
    }

    String title() {
        return Html.text(xml.text("title"));
    }

    String html() {
        return xml.first("content")
                .or(() -> xml.first("summary"))
                .map(content -> content.attribute("type").equals("text")
                        ? StoredTags.escape(content.text()).replace("\n", "<br>\n")
                        : content.text().strip())
                .orElse("");
    }

    List<String> labels() {
        return xml.all("category").stream()
                .filter(category -> !category.attribute("scheme").endsWith(KIND))
                .map(category -> category.attribute("term"))
                .toList();
    }

    String address() {
        return xml.text("blogger:filename").isEmpty() ? link("alternate") : xml.text("blogger:filename");
    }

    /** For a comment, the id of its post. */
    String postId() {
        return xml.first("thr:in-reply-to")
                .map(reply -> reply.attribute("ref").strip())
                .orElse(xml.text("blogger:parent"));
    }

    /** For a reply, the number of the comment that it answers. */
    String parentNumber() {
        return numberIn(xml.text("blogger:inReplyTo").isEmpty() ? link("related") : xml.text("blogger:inReplyTo"));
    }

    static String numberIn(String id) {
        return id.replaceFirst(".*\\D", "");
    }

    String author(String field) {
        String value = xml.first("author").map(author -> author.text(field)).orElse("");
        return value.equals("noreply@blogger.com") ? "" : value;
    }

    @Nullable
    Instant date(String field) {
        return WrittenDate.instant(xml.text(field), ZoneOffset.UTC).orElse(null);
    }

    private String link(String relation) {
        return xml.all("link").stream()
                .filter(link -> link.attribute("rel").equals(relation))
                .map(link -> link.attribute("href"))
                .findFirst()
                .orElse("");
    }
}
