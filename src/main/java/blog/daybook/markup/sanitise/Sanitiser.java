package blog.daybook.markup.sanitise;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Copies into a new tree only the elements, attributes and values that are known to be harmless. */
public final class Sanitiser {

    public static final Sanitiser POSTS = new Sanitiser(prose().addTags(names("""
                    h1 h2 h3 h4 h5 h6 hr div span section figure figcaption details summary address dl dt dd
                    table caption colgroup col thead tbody tfoot tr th td img audio video source track iframe input
                    abbr bdi bdo dfn ins mark samp small u var time wbr ruby rt rp"""))
            .addAttributes(":all", names("id class style title lang dir"))
            .addAttributes("a", "aria-label")
            .addAttributes("ol", names("reversed type"))
            .addAttributes("li", "value")
            .addAttributes("details", "open")
            .addAttributes("time", "datetime")
            .addAttributes("col", "span")
            .addAttributes("td", names("colspan rowspan"))
            .addAttributes("th", names("colspan rowspan scope"))
            .addAttributes("input", "checked")
            .addAttributes("img", names("src srcset sizes alt width height"))
            .addAttributes("iframe", names("src width height"))
            .addAttributes("audio", names("src loop"))
            .addAttributes("video", names("src poster width height loop muted playsinline"))
            .addAttributes("source", names("src type"))
            .addAttributes("track", names("src kind srclang label"))
            .addProtocols("a", "href", names("tel sms xmpp irc ircs magnet gemini"))
            .addProtocols("img", "src", names("http https data"))
            .addProtocols("iframe", "src", names("http https"))
            .addProtocols("audio", "src", names("http https"))
            .addProtocols("video", "src", names("http https"))
            .addProtocols("video", "poster", names("http https"))
            .addProtocols("source", "src", names("http https"))
            .addProtocols("track", "src", names("http https")));

    public static final Sanitiser COMMENTS = new Sanitiser(prose().addEnforcedAttribute("a", "rel", "nofollow ugc"));

    public static final Set<String> DROPPED_WHOLE =
            Set.of(names("script style template title svg select textarea noembed noframes annotation"));

    private final Cleaner cleaner;

    private Sanitiser(Safelist safelist) {
        this.cleaner = new Cleaner(safelist);
    }

    private static Safelist prose() {
        return new Safelist()
                .addTags(names("p br a em strong b i s del q cite sub sup kbd code pre blockquote ul ol li"))
                .addAttributes("a", "href")
                .addAttributes("ol", "start")
                .addAttributes("code", "class")
                .addProtocols("a", "href", names("http https mailto ftp"))
                .preserveRelativeLinks(true);
    }

    private static String[] names(String names) {
        return names.split("\\s+", -1);
    }

    /**
     * Returns a safe copy of the body. The copy is serialised without added white space, and with every angle bracket
     * escaped.
     */
    public Element clean(Element dirty) {
        dirty.getAllElements().forEach(Sanitiser::prepare);
        Document clean = cleaner.clean(requireNonNull(dirty.ownerDocument()));
        clean.outputSettings().prettyPrint(false);
        return clean.body();
    }

    private static void prepare(Element element) {
        boolean isField = element.nameIs("input") && !element.attr("type").equalsIgnoreCase("checkbox");
        if (isField || DROPPED_WHOLE.contains(element.normalName())) {
            // Removing the element would walk over its siblings. It is renamed instead, and the cleaner drops unknown
            // elements.
            element.empty().tagName("dropped");
            return;
        }
        ObsoleteHtml.modernise(element);
        if (element.attributesSize() > 0) {
            for (Attribute attribute : element.attributes().asList()) {
                AttributeValues.safe(element.normalName(), attribute.getKey(), attribute.getValue())
                        .ifPresentOrElse(
                                value -> element.attr(attribute.getKey(), value),
                                () -> element.removeAttr(attribute.getKey()));
            }
        }
    }
}
