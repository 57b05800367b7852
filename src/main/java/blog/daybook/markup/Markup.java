package blog.daybook.markup;

import blog.daybook.markup.blocks.Callouts;
import blog.daybook.markup.blocks.Figures;
import blog.daybook.markup.blocks.VideoLinks;
import blog.daybook.markup.embeds.Placeholders;
import blog.daybook.markup.formulas.Formulas;
import blog.daybook.markup.highlight.CodeBlocks;
import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.markup.markdown.Markdown;
import blog.daybook.markup.sanitise.HtmlParser;
import blog.daybook.markup.sanitise.HtmlRepair;
import blog.daybook.markup.sanitise.Players;
import blog.daybook.markup.sanitise.Sanitiser;
import blog.daybook.markup.typography.LineEnds;
import blog.daybook.markup.typography.Typography;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Renders posts and comments for storing. One instance serves all threads. */
public final class Markup {

    /** Raise this when a change makes the same source render differently. Stored texts are then rendered again. */
    public static final int VERSION = 3;

    private final Markdown commentMarkdown = Markdown.forComments();
    private final Players players;
    private final VideoLinks videoLinks;
    private final Images images;

    public Markup(Set<String> videoHosts, Pictures pictures) {
        this.players = new Players(videoHosts);
        this.videoLinks = new VideoLinks(players::allows);
        this.images = new Images(pictures);
    }

    /** Throws {@link MarkupLimitException} if the text is too large or nested too deeply. */
    public Rendered render(String source, Format format, RenderOptions options) {
        Element dirty = HtmlParser.parse(
                format == Format.MARKDOWN
                        ? Markdown.forPosts(options.singleDollars(), options.typography())
                                .toHtml(source)
                        : source);
        PostOpening.markEnd(dirty);
        Element body = Sanitiser.POSTS.clean(dirty);
        if (format == Format.MARKDOWN) {
            Callouts.arrange(body, options.calloutTitles());
            Figures.arrange(body);
            videoLinks.embed(body);
            Headings.takeWrittenIds(body);
        }
        players.check(body);
        images.complete(body);
        HtmlRepair.repair(body);
        Placeholders.insert(body);
        Formulas formulas = Formulas.typeset(body, options.singleDollars());
        CodeBlocks.highlight(body);
        // Anchors come before typography, so that turning it on breaks no link to a section.
        List<Element> headings = Headings.anchor(body);
        LineEnds.join(body);
        if (options.typography()) {
            Typography.apply(body, options.language());
        }
        PostOpening opening = PostOpening.of(body);
        String outline = Headings.outline(headings, body);
        String html = body.html();
        return new Rendered(
                formulas.fillIn(html),
                formulas.fillIn(opening.teaser()),
                opening.summary(),
                outline,
                words(StoredHtml.plainText(html)),
                options.version());
    }

    /** Throws {@link MarkupLimitException} if the text is too large or nested too deeply. */
    public String renderComment(String source, Format format) {
        Element dirty = HtmlParser.parse(format == Format.MARKDOWN ? commentMarkdown.toHtml(source) : source);
        dirty.select("h1, h2, h3, h4, h5, h6").tagName("p");
        dirty.select("div, tr, dt, dd").append("<br>");
        dirty.select("td, th").append(" ");
        dirty.select("img[src^=http]").forEach(Markup::makeLink);
        Element body = Sanitiser.COMMENTS.clean(dirty);
        HtmlRepair.repair(body);
        CodeBlocks.highlight(body);
        return body.html().strip();
    }

    /** An image in a comment becomes a link, because a remote image could be used to track readers. */
    private static void makeLink(Element image) {
        String words = image.attr("alt").isBlank() ? image.attr("src") : image.attr("alt");
        Element parent = image.parent();
        image.tagName(parent != null && parent.closest("a") != null ? "span" : "a")
                .attr("href", image.attr("src"))
                .text(words);
    }

    private static int words(String text) {
        int halves = 0;
        boolean inWord = false;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            if (character >= '⺀' && isUnspaced(character)) {
                halves++;
                inWord = false;
            } else if (character == ' ') {
                inWord = false;
            } else if (!inWord && Character.isLetterOrDigit(character)) {
                halves += 2;
                inWord = true;
            }
        }
        return (halves + 1) / 2;
    }

    private static boolean isUnspaced(int character) {
        return Text.isIdeograph(character) && Character.UnicodeScript.of(character) != Character.UnicodeScript.HANGUL;
    }
}
