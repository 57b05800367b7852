package blog.daybook.pagecache;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * How finished pages are kept.
 *
 * @param pageCache false renders every request
 * @param sharedCacheSeconds how long a proxy or CDN may serve a page without asking again
 */
@ConfigurationProperties("daybook")
public record PageCacheProperties(
        @DefaultValue("true") boolean pageCache,
        @DefaultValue("24MB") DataSize pageCacheSize,
        @DefaultValue("0") int sharedCacheSeconds) {

    String cacheControl() {
        return "public, max-age=0, " + (sharedCacheSeconds > 0 ? "s-maxage=" + sharedCacheSeconds : "must-revalidate");
    }
}
