package blog.daybook.posts.redirects;

import org.jspecify.annotations.Nullable;

/**
 * An address that answers 404.
 *
 * @param source the address in the form of {@link Redirects#sourceOf}
 * @param requests how often readers asked for it, or 0 if it comes from a list
 */
public record MissingAddress(String source, long requests, PostSuggestions.@Nullable Suggestion suggestion) {

    /** The address as an admin would type it into the form for a redirect. */
    public String typed() {
        return source.replace("%", "%25").replace("#", "%23");
    }
}
