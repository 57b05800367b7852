package blog.daybook.media;

import blog.daybook.markup.Pictures.Picture;
import blog.daybook.media.processing.FileType;
import blog.daybook.media.processing.ImageResizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A file in the library.
 *
 * @param name the hash of what is served, and an extension
 * @param width 0, like the height, unless it is an image
 * @param copies the names of its resized copies, narrowest first, and then of any copy for link previews
 */
public record MediaFile(
        long id,
        String name,
        String originalName,
        long bytes,
        int width,
        int height,
        List<String> copies,
        String alt,
        long authorId,
        Instant createdAt) {

    public static final String PREFIX = "/media/";

    /** Ends the name of a copy that is only for link previews. It may lack the image's transparency and motion. */
    public static final String PREVIEW_SUFFIX = "-0.jpg";

    /** The address within the blog. */
    public String path() {
        return PREFIX + name;
    }

    /** What the addresses of the file and of all its copies begin with. */
    public String pathStem() {
        return PREFIX + name.substring(0, name.indexOf('.'));
    }

    public String smallestPath() {
        return copies.isEmpty() ? path() : PREFIX + copies.get(0);
    }

    public FileType type() {
        return FileType.ofName(name).orElseThrow();
    }

    public boolean isImage() {
        return width > 0;
    }

    /** What an author pastes into a post. */
    public String markdown() {
        String kind = type().kind();
        if (kind.equals("audio") || kind.equals("video")) {
            return "<" + kind + " controls src=\"" + path() + "\"></" + kind + ">";
        }
        String label = (isImage() ? alt : originalName).replaceAll("[\\\\\\[\\]<>*_`&~]", "\\\\$0");
        return (isImage() ? "![" : "[") + label + "](" + path() + ")";
    }

    /** A camera's full size is left out of the srcset: no screen gains from it. */
    Picture picture() {
        List<String> candidates = new ArrayList<>();
        int widest = 0;
        for (String copy : copies) {
            if (copy.endsWith(PREVIEW_SUFFIX)) {
                continue;
            }
            widest = Integer.parseInt(copy.substring(copy.indexOf('-') + 1, copy.indexOf('.')));
            candidates.add(PREFIX + copy + " " + widest + "w");
        }
        if (!candidates.isEmpty() && widest < ImageResizer.WIDEST_COPY) {
            candidates.add(path() + " " + width + "w");
        }
        return new Picture(width, height, String.join(", ", candidates), alt);
    }
}
