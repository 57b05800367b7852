package blog.daybook.markup;

import blog.daybook.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Gives headings their anchors and builds the outline. It also keeps every id unique and distinct from those of the
 * layout.
 */
final class Headings {

    private static final Pattern RESERVED = Pattern.compile("db-.*|comment-\\d+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}\\p{M}_ -]|[\\uFE00-\\uFE0F]");
    private static final Pattern WRITTEN_ID = Pattern.compile("\\{:? ?#([\\p{L}\\p{N}\\p{M}_:.-]{1,200}) ?}$");
    private static final String ALL = "h1, h2, h3, h4, h5, h6";
    private static final int MAX_ID = 100;
    private static final int FEWEST_IN_OUTLINE = 3;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    private Headings() {}

    /** Makes the id of each heading that ends in one, as {@code ## Title {#id}} does. */
    static void takeWrittenIds(Element body) {
        for (Element heading : body.select(ALL)) {
            if (heading.lastChild() instanceof TextNode end) {
                Matcher written = WRITTEN_ID.matcher(end.getWholeText());
                if (written.find()) {
                    heading.id(written.group(1));
                    end.text(end.getWholeText().substring(0, written.start()).stripTrailing());
                }
            }
        }
    }

    /** Returns the headings. */
    static List<Element> anchor(Element body) {
        Headings ids = new Headings();
        ids.makeWrittenIdsUnique(body);
        List<Element> headings = new ArrayList<>();
        for (Element heading : body.select(ALL)) {
            if (!heading.hasText()) {
                heading.tagName("div");
                continue;
            }
            if (!heading.hasAttr("id")) {
                heading.id(ids.claim(anchorFor(label(heading))));
            }
            headings.add(heading);
        }
        closeGaps(headings);
        return headings;
    }

    private void makeWrittenIdsUnique(Element body) {
        Map<String, String> moved = new HashMap<>();
        for (Element element : body.getElementsByAttribute("id")) {
            String written = element.id();
            element.id(claim(written));
            moved.putIfAbsent("#" + written, "#" + element.id());
        }
        for (Element link : body.getElementsByAttributeValueStarting("href", "#db-")) {
            link.attr(
                    "href",
                    moved.getOrDefault(
                            link.attr("href"), "#_" + link.attr("href").substring(1)));
        }
    }

    private String claim(String wanted) {
        String id = wanted;
        while (true) {
            String free = RESERVED.matcher(id).matches() ? "_" + id : id;
            if (taken.add(free)) {
                return free;
            }
            id = wanted + "-" + repeats.merge(wanted, 1, Integer::sum);
        }
    }

    /** Builds the anchor as GitHub, Jekyll and Hugo do, so that links to sections of imported posts keep working. */
    private static String anchorFor(String label) {
        String words = PUNCTUATION.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("");
        return words.isBlank() ? "section" : Text.cut(words.strip().replace(' ', '-'), MAX_ID);
    }

    private static String label(Element heading) {
        if (heading.childrenSize() == 0) {
            return heading.text();
        }
        Element copy = heading.clone();
        copy.getElementsByClass("footnote-ref").remove();
        return copy.text();
    }

    /**
     * Renumbers the headings so that no level is skipped, which would mislead those who navigate by headings. The
     * post's title is the h1.
     */
    private static void closeGaps(List<Element> headings) {
        Deque<Integer> open = new ArrayDeque<>();
        for (Element heading : headings) {
            int written = level(heading);
            while (!open.isEmpty() && open.peek() >= written) {
                open.pop();
            }
            if (written > 1) {
                open.push(written);
            }
            heading.tagName("h" + (open.size() + 1));
        }
    }

    static String outline(List<Element> headings, Element body) {
        if (headings.size() < FEWEST_IN_OUTLINE) {
            return "";
        }
        int top = headings.stream().mapToInt(Headings::level).min().orElseThrow();
        Element list = body.appendElement("ol");
        Element item = null;
        Element sublist = null;
        for (Element heading : headings) {
            Element link = new Element("a").attr("href", "#" + heading.id()).text(label(heading));
            if (level(heading) == top) {
                item = list.appendElement("li").appendChild(link);
                sublist = null;
            } else if (item == null) {
                list.appendElement("li").appendChild(link);
            } else if (level(heading) == top + 1) {
                sublist = sublist == null ? item.appendElement("ol") : sublist;
                sublist.appendElement("li").appendChild(link);
            }
        }
        // The list is serialised while it is in the body, so that the document's output settings apply.
        String html = list.outerHtml();
        list.remove();
        return html;
    }

    private static int level(Element heading) {
        return heading.normalName().charAt(1) - '0';
    }
}
