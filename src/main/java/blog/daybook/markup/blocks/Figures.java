package blog.daybook.markup.blocks;

import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Makes a figure of an image with a title that is alone in its paragraph, and a row of several images. */
public final class Figures {

    private Figures() {}

    public static void arrange(Element body) {
        for (Element paragraph : body.getElementsByTag("p")) {
            if (paragraph.attributesSize() > 0 || !holdsOnlyImages(paragraph)) {
                continue;
            }
            List<Element> pictures =
                    paragraph.children().stream().filter(Figures::isPicture).toList();
            if (pictures.size() > 1) {
                paragraph.empty().tagName("div").addClass("row");
                pictures.forEach(picture -> paragraph.appendChild(
                        hasTitle(picture) ? makeFigure(new Element("figure"), picture) : picture));
            } else if (pictures.size() == 1 && hasTitle(pictures.get(0))) {
                makeFigure(paragraph.empty().tagName("figure"), pictures.get(0));
            }
        }
    }

    private static boolean holdsOnlyImages(Element paragraph) {
        return paragraph.childNodes().stream()
                .allMatch(node ->
                        isPicture(node) || node.nameIs("br") || (node instanceof TextNode text && text.isBlank()));
    }

    /** An image, or a link around one. */
    private static boolean isPicture(Node node) {
        Node image = node.nameIs("a") && node.childNodeSize() == 1 ? node.childNode(0) : node;
        return image.nameIs("img") && image.hasAttr("src");
    }

    private static boolean hasTitle(Element picture) {
        return !picture.expectFirst("img").attr("title").isBlank();
    }

    private static Element makeFigure(Element figure, Element picture) {
        Element image = picture.expectFirst("img");
        figure.appendChild(picture).appendElement("figcaption").text(image.attr("title"));
        image.removeAttr("title");
        return figure;
    }
}
