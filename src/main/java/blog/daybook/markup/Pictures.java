package blog.daybook.markup;

import java.util.Optional;

/** Looks up the blog's own images. */
@FunctionalInterface
public interface Pictures {

    Pictures NONE = path -> Optional.empty();

    /** The image at a path within the blog, such as {@code /media/abc.jpg}. */
    Optional<Picture> at(String path);

    /** An image's size and its resized copies. The srcset holds paths within the blog, and may be empty. */
    record Picture(int width, int height, String srcset, String alt) {}
}
