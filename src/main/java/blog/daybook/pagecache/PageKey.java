package blog.daybook.pagecache;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.site.Addresses;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * What tells one kept page from another. Nothing else in a request may change a page that is kept.
 *
 * @param page the page number, or empty for the first page
 * @param language what the reader has asked for; null if that is none of the blog's languages
 */
record PageKey(String path, String page, @Nullable Locale language, boolean gzip) {

    PageKey firstPage() {
        return new PageKey(path, "", language, gzip);
    }

    /** Whether the path is spelled in its one proper way, and not in one of endless others. */
    boolean hasProperPath() {
        return !path.contains("//")
                && Addresses.encode(UriUtils.decode(path, UTF_8)).equalsIgnoreCase(path);
    }
}
