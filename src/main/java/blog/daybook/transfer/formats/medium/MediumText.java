package blog.daybook.transfer.formats.medium;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.transfer.model.Html;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Reduces a story's body, which repeats the title and is wrapped in Medium's layout, to plain HTML. */
final class MediumText {

    private MediumText() {}

    static String clean(Element body) {
        body.select(".graf--title, .aspectRatioPlaceholder-fill").remove();
        Optional.ofNullable(body.selectFirst(".section-divider")).ifPresent(Element::remove);
        body.select(".graf--subtitle").tagName("p");
        // Medium's two sizes of heading are h3 and h4.
        body.select("h3").tagName("h2");
        body.select("h4").tagName("h3");
        body.select("pre").forEach(MediumText::code);
        body.select("script[src*=gist.github.com]").forEach(MediumText::gist);
        body.select("a.mixtapeImage").remove();
        body.select(".graf--mixtapeEmbed").tagName("p");
        Set<String> linkedTo = Set.copyOf(body.select("a[href*=#]").eachAttr("href").stream()
                .map(address -> address.substring(address.indexOf('#') + 1))
                .toList());
        for (Element element : body.select("*")) {
            boolean code = element.is("pre > code");
            element.attributes().asList().stream()
                    .map(Attribute::getKey)
                    .filter(name -> name.matches("name|data-.*")
                            || (name.equals("class") && !code)
                            || (name.equals("id") && !linkedTo.contains(element.id())))
                    .forEach(element::removeAttr);
        }
        body.children().select("section, div").unwrap();
        return body.html().strip();
    }

    private static void code(Element block) {
        block.select("br").forEach(lineEnd -> lineEnd.replaceWith(new TextNode("\n")));
        Element code = block.selectFirst("code");
        String text =
                (block.ownText().isBlank() && code != null && block.childrenSize() == 1 ? code : block).wholeText();
        block.before(Html.code(block.attr("data-code-block-lang"), text)).remove();
    }

    /** Readers' pages run no scripts, so an embedded gist becomes a link. */
    private static void gist(Element script) {
        String address = script.attr("src").replaceFirst("\\.js(\\?.*)?$", "");
        script.before("<p>" + Html.link(address, StoredTags.escape(address)) + "</p>")
                .remove();
    }
}
