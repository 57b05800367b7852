package blog.daybook.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Marks the photos and rows that are shown wider than the text, and gives the photos of a row one height. */
final class PhotoLayout {

    private static final String WIDE_CLASS = "wide-photo";
    private static final int PHOTOS_PER_LINE = 3;

    private PhotoLayout() {}

    /** Only blocks at the top level are arranged, because one in a list or a quote has less room. */
    static void arrange(Element body) {
        for (Element block : body.children()) {
            if (block.hasClass("row")) {
                arrangeRow(block);
            } else if (block.nameIs("p") || block.nameIs("figure")) {
                photoIn(block).ifPresent(PhotoLayout::arrangeAlone);
            }
        }
    }

    private static void arrangeAlone(Photo photo) {
        photo.block().addClass("photo");
        if (PhotoWidths.isWide(photo.width(), photo.height())) {
            photo.block().addClass(WIDE_CLASS);
            photo.show(PhotoWidths.WIDE, 1);
        }
    }

    /** A row stays as it is if an image's size is unknown, or if an image would have to be enlarged. */
    private static void arrangeRow(Element row) {
        List<Photo> photos =
                row.children().stream().flatMap(item -> photoIn(item).stream()).toList();
        if (photos.isEmpty() || photos.size() < row.childrenSize()) {
            return;
        }
        List<Place> places = places(photos);
        boolean wide = places.stream().allMatch(place -> place.isSharpIn(PhotoWidths.WIDE));
        if (!wide && !places.stream().allMatch(place -> place.isSharpIn(PhotoWidths.COLUMN))) {
            return;
        }
        row.addClass("justified");
        if (wide) {
            row.addClass(WIDE_CLASS);
        }
        for (Place place : places) {
            place.photo().block().attr("style", String.format(Locale.ROOT, "--share: %.4f", place.share()));
            place.photo().show(wide ? PhotoWidths.WIDE : PhotoWidths.COLUMN, place.share());
        }
    }

    /** Spreads the photos evenly over lines, so that four are two and two, and none is left alone. */
    private static List<Place> places(List<Photo> photos) {
        List<Place> places = new ArrayList<>();
        int lines = (photos.size() + PHOTOS_PER_LINE - 1) / PHOTOS_PER_LINE;
        for (int index = 0; index < lines; index++) {
            int length = (photos.size() - places.size()) / (lines - index);
            List<Photo> line = photos.subList(places.size(), places.size() + length);
            double whole = line.stream().mapToDouble(Photo::ratio).sum();
            line.forEach(photo -> places.add(new Place(photo, photo.ratio() / whole)));
        }
        return places;
    }

    /** Finds an image of known size that is all that the block holds, apart from a link and a caption. */
    private static Optional<Photo> photoIn(Element block) {
        Element element = block;
        while (!isPlacedByAuthor(element) && !element.nameIs("img")) {
            List<Element> content = element.children().stream()
                    .filter(child -> !child.nameIs("figcaption"))
                    .toList();
            if (content.size() != 1 || !element.textNodes().stream().allMatch(TextNode::isBlank)) {
                return Optional.empty();
            }
            element = content.get(0);
        }
        return isPlacedByAuthor(element) || !element.hasAttr("width") || !element.hasAttr("height")
                ? Optional.empty()
                : Optional.of(new Photo(
                        block,
                        element,
                        Integer.parseInt(element.attr("width")),
                        Integer.parseInt(element.attr("height"))));
    }

    private static boolean isPlacedByAuthor(Element element) {
        return element.hasAttr("style") || element.hasClass("alignleft") || element.hasClass("alignright");
    }

    private record Photo(Element block, Element image, int width, int height) {

        double ratio() {
            return (double) width / height;
        }

        void show(int box, double share) {
            if (image.hasAttr("sizes")) {
                image.attr("sizes", PhotoWidths.sizes(box, share));
            }
        }
    }

    /** The share is the part of its line's width that the photo takes. */
    private record Place(Photo photo, double share) {

        boolean isSharpIn(int box) {
            return photo.width() >= box * share;
        }
    }
}
