package blog.daybook.transfer.formats.feed;

import blog.daybook.markup.Format;
import blog.daybook.markup.html.StoredTags;
import blog.daybook.posts.PostEdit;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Paragraphs;
import blog.daybook.transfer.model.Reason;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An item of RSS 2.0 or 1.0, or an entry of Atom. */
record FeedItem(XmlElement xml, ZoneId zone) {

    String title() {
        return xml.first("title").map(FeedItem::plainText).orElse("");
    }

    Entry entry(String authorOfFeed, Notes.At notes) {
        String address = address();
        String written = first("published", "pubDate", "dc:date", "issued", "updated");
        Instant date = WrittenDate.instant(written, zone).orElse(null);
        boolean dateUnreadable = date == null && !written.isEmpty();
        if (dateUnreadable) {
            notes.add(Reason.DATE_UNREADABLE, written);
        }
        boolean draft = xml.first("app:control")
                .filter(control -> control.text("app:draft").equalsIgnoreCase("yes"))
                .isPresent();
        PostEdit post = new PostEdit()
                .title(title())
                .slug(slugOf(address))
                .format(Format.HTML)
                .published(!draft && !dateUnreadable)
                .publishedAt(date);
        String author = author().isEmpty() ? authorOfFeed : author();
        String key = Stream.of(first("guid", "id"), address, title() + " " + written)
                .filter(candidate -> !candidate.isBlank())
                .findFirst()
                .orElse(notes.place());
        return new Entry(
                new Origin(key, notes.place(), address.isEmpty() ? List.of() : List.of(address), List.of()),
                post,
                author.isEmpty() ? null : OldAuthor.named(author),
                tags(),
                () -> enclosures() + body(notes),
                List::of,
                date,
                WrittenDate.instant(xml.text("updated"), zone).orElse(null));
    }

    private String address() {
        return xml.all("link").stream()
                .filter(link -> link.attribute("rel").matches("alternate|"))
                .map(FeedItem::addressOf)
                .findFirst()
                .orElseGet(() -> OldAddress.of(xml.text("guid")).host().isEmpty() ? "" : xml.text("guid"));
    }

    private static String slugOf(String address) {
        String path = OldAddress.of(address).path().replaceFirst("(/index)?\\.(html?|php|aspx?)$|/$", "");
        String last = OldAddress.decodeSlug(path.substring(path.lastIndexOf('/') + 1));
        return last.matches("[0-9]*") ? "" : last;
    }

    /** RSS writes an author as {@code ada@example.org (Ada)}. */
    private String author() {
        String name = xml.first("author").map(author -> author.text("name")).orElse("");
        return name.isEmpty() ? first("dc:creator", "author").replaceFirst("^\\S+@\\S+\\s*\\((.+)\\)$", "$1") : name;
    }

    private List<OldTag> tags() {
        return Stream.concat(xml.all("category").stream(), xml.all("dc:subject").stream())
                .map(tag -> Stream.of(tag.attribute("label"), tag.attribute("term"), tag.text())
                        .filter(name -> !name.isBlank())
                        .findFirst()
                        .orElse(""))
                .filter(name -> !name.isEmpty())
                .map(name -> new OldTag(Html.text(name), "", false, List.of(), List.of()))
                .toList();
    }

    private String enclosures() {
        return Stream.concat(
                        xml.all("enclosure").stream(),
                        xml.all("link").stream()
                                .filter(link -> link.attribute("rel").equals("enclosure")))
                .filter(file -> file.attribute("type").matches("(audio|video)/.*"))
                .map(file -> Html.media(
                                file.attribute("type").replaceFirst("/.*", ""),
                                file.attribute("url") + file.attribute("href"))
                        + "\n")
                .collect(Collectors.joining());
    }

    private String body(Notes.At notes) {
        Optional<XmlElement> whole = withText("content:encoded").or(() -> withText("content"));
        Optional<XmlElement> text = whole.or(() -> withText("description")).or(() -> withText("summary"));
        String html = text.map(FeedItem::html).orElse("");
        boolean cutShort = xml.first("summary").isPresent() || Html.text(html).matches("(?s).*(…|\\.\\.\\.)]?");
        if (whole.isEmpty() && cutShort) {
            notes.add(Reason.SUMMARY_ONLY, "");
        }
        return html;
    }

    /** Atom's text is plain unless it says otherwise. RSS's is HTML. */
    private static String html(XmlElement text) {
        boolean plain =
                text.name().matches("content|summary") && text.attribute("type").matches("text|text/plain|");
        return plain
                ? Paragraphs.add(StoredTags.escape(text.text()))
                : text.text().strip();
    }

    static String plainText(XmlElement text) {
        return text.attribute("type").equals("text") ? Text.line(text.text()) : Html.text(text.text());
    }

    static String addressOf(XmlElement link) {
        return (link.attribute("href").isEmpty() ? link.text() : link.attribute("href")).strip();
    }

    private Optional<XmlElement> withText(String child) {
        return xml.first(child).filter(element -> !element.text().isBlank());
    }

    private String first(String... children) {
        return Stream.of(children)
                .map(xml::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
