package blog.daybook.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Adds dimensions, a srcset and lazy loading to images, so that a page loads less and its layout does not shift. */
final class Images {

    /** The widest that the text column gets, in CSS pixels. */
    private static final int COLUMN = 720;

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
                known.computeIfAbsent(source, pictures::at).ifPresent(picture -> describe(image, picture));
            }
            if (!image.attr("srcset").endsWith("w")) {
                image.removeAttr("sizes");
            } else if (!image.hasAttr("sizes")) {
                image.attr("sizes", sizes(COLUMN));
            }
            image.attr("loading", "lazy").attr("decoding", "async");
        }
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
            image.attr("srcset", picture.srcset()).attr("sizes", sizes(Math.min(width, COLUMN)));
        }
        if (image.attr("alt").isBlank()) {
            image.attr("alt", picture.alt());
        }
    }

    private static int scaled(int length, int numerator, int denominator) {
        return Math.max(1, Math.round((float) length * numerator / denominator));
    }

    private static String sizes(int width) {
        return "(max-width: " + width + "px) 100vw, " + width + "px";
    }
}
