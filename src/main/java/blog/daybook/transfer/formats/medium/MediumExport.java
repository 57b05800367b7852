package blog.daybook.transfer.formats.medium;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.posts.PostEdit;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads Medium's stories by the microformats in them. */
record MediumExport(List<TextFile> files) implements OldBlog {

    private static final Pattern SLUG_AND_ID = Pattern.compile("(?:(.*)-)?([0-9a-f]{8,16})");
    private static final int LONGEST_RESPONSE = 3;

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        for (TextFile file : files) {
            Document story = Jsoup.parse(file.readPost(notes));
            story.outputSettings().prettyPrint(false);
            Notes.At here = notes.at(file.name());
            Element body = requireNonNullElse(story.selectFirst("[data-field=body]"), new Element("div"));
            String title = story.select("h1.p-name").text();
            // Only a story that was published has a canonical address.
            String address = story.select("a.p-canonical").attr("href");
            boolean published = !address.isEmpty() && !file.name().matches("(?i)(.*/)?draft_[^/]*");
            boolean response = published && looksLikeAResponse(title, body);
            if (response && body.select("p").size() <= LONGEST_RESPONSE) {
                here.add(Reason.RESPONSE, title);
                continue;
            }
            if (response) {
                here.add(Reason.DOUBTFUL_RESPONSE, title);
            }
            PostEdit post = new PostEdit()
                    .title(title)
                    .excerpt(story.select("[data-field=subtitle]").text())
                    .format(Format.HTML)
                    .published(published && !response);
            entries.accept(entryOf(story, post, address, () -> MediumText.clean(body), here));
        }
    }

    /** The export does not mark responses. They have no title of their own, so Medium takes their first words. */
    private static boolean looksLikeAResponse(String title, Element body) {
        return body.select("h1, h2, h3, h4, figure").isEmpty()
                && body.text()
                        .startsWith(title.replaceFirst("(…|\\.\\.\\.)$", "").strip());
    }

    private static Entry entryOf(Document story, PostEdit post, String address, Supplier<String> body, Notes.At notes) {
        Instant date = WrittenDate.instant(story.select("footer time").attr("datetime"), ZoneOffset.UTC)
                .orElse(null);
        String lastSegment = OldAddress.of(address).fileName();
        Matcher parts = SLUG_AND_ID.matcher(lastSegment);
        String slug = parts.matches() ? requireNonNullElse(parts.group(1), "") : lastSegment;
        String shortAddress = story.select("footer a[href*=medium.com/p/]").attr("href");
        String author = story.select("footer .p-author").text();
        List<String> addresses = address.isEmpty() ? List.of() : List.of(address);
        // On a domain of its own, a story stood at the root.
        List<String> guesses = address.isEmpty()
                ? List.of()
                : List.of("/" + lastSegment, "/p/" + (parts.matches() ? parts.group(2) : lastSegment));
        // A draft keeps its id when it is published, so a later export finds it again.
        String id = parts.matches()
                ? parts.group(2)
                : OldAddress.of(address.isEmpty() ? shortAddress : address).fileName();
        return new Entry(
                new Origin("medium:" + (id.isEmpty() ? notes.place() : id), notes.place(), addresses, guesses),
                post.slug(slug).publishedAt(date),
                author.isEmpty() ? null : OldAuthor.named(author),
                story.select("footer .p-tag").stream()
                        .map(tag -> new OldTag(tag.text(), "", false, List.of(), List.of()))
                        .toList(),
                body,
                List::of,
                date,
                null);
    }

    @Override
    public OldSite site() {
        return new OldSite("Medium", Map.of(), List.of(), Map.of("/feed", "/rss.xml"), List.of());
    }
}
