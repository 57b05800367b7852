package blog.daybook.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/**
 * Adds dimensions, a srcset and lazy loading to images, so that a page loads less and its layout does not shift. A
 * photo from the library becomes a link to its full size.
 */
final class Images {

    /** A picture that is narrower than this is already shown whole on a phone. */
    private static final int NARROWEST_LINKED = 400;

    /** An image that its author made narrower than this is an icon. */
    private static final int WIDEST_ICON = 64;

    private static final Evaluator NO_PLACE_FOR_A_LINK =
            Selector.evaluatorOf("a, summary, h1, h2, h3, h4, h5, h6, .wp-block-cover");

    private final Pictures pictures;

    Images(Pictures pictures) {
        this.pictures = pictures;
    }

    void complete(Element body) {
        Map<String, Optional<Pictures.Picture>> known = new HashMap<>();
        for (Element image : body.getElementsByTag("img")) {
            String source = image.attr("src");
            if (source.isEmpty()) {
                image.replaceWith(new TextNode(image.attr("alt")));
                continue;
            }
            image.attr("alt", image.attr("alt"));
            if (source.startsWith("/media/")) {
                known.computeIfAbsent(source, pictures::at).ifPresent(picture -> {
                    describe(image, picture);
                    linkToFullSize(image, picture);
                });
            }
            if (!image.attr("srcset").endsWith("w")) {
                image.removeAttr("sizes");
            } else if (!image.hasAttr("sizes")) {
                image.attr("sizes", PhotoWidths.sizes(PhotoWidths.COLUMN, 1));
            }
            image.attr("loading", "lazy").attr("decoding", "async");
        }
        PhotoLayout.arrange(body);
    }

    private static void describe(Element image, Pictures.Picture picture) {
        int width = image.hasAttr("width") ? Integer.parseInt(image.attr("width")) : picture.width();
        if (image.hasAttr("height") && !image.hasAttr("width")) {
            width = scaled(Integer.parseInt(image.attr("height")), picture.width(), picture.height());
        }
        image.attr("width", String.valueOf(width))
                .attr("height", String.valueOf(scaled(width, picture.height(), picture.width())))
                .removeAttr("srcset");
        if (!picture.srcset().isEmpty()) {
            image.attr("srcset", picture.srcset())
                    .attr("sizes", PhotoWidths.sizes(Math.min(width, PhotoWidths.COLUMN), 1));
        }
        if (image.attr("alt").isBlank()) {
            image.attr("alt", picture.alt());
        }
    }

    private static void linkToFullSize(Element image, Pictures.Picture picture) {
        boolean isPhoto = picture.width() >= NARROWEST_LINKED && Integer.parseInt(image.attr("width")) > WIDEST_ICON;
        if (!isPhoto || image.closest(NO_PLACE_FOR_A_LINK) != null) {
            return;
        }
        Element link = new Element("a").addClass("full-size").attr("href", image.attr("src"));
        if (image.attr("alt").isBlank()) {
            // A link needs a name, and stored HTML is read in every interface language.
            link.attr("aria-label", picture.width() + " × " + picture.height() + " px");
        }
        image.replaceWith(link);
        link.appendChild(image);
    }

    private static int scaled(int length, int numerator, int denominator) {
        return Math.max(1, Math.round((float) length * numerator / denominator));
    }
}
