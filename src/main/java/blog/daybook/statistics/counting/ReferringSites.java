package blog.daybook.statistics.counting;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reduces a referrer to the name of its site. The rest of the address could say who the reader is. */
final class ReferringSites {

    /** The last label starts with a letter, so an IP address, which may be the reader's own, is no site. */
    private static final Pattern ORIGIN = Pattern.compile("(?:https?|android-app)://(?:[^@]*@)?(?:www\\.(?=.*\\.))?"
            + "([a-z0-9_][a-z0-9_.-]{0,99}\\.[a-z][a-z0-9_-]{1,30})\\.?(?::[0-9]*)?");

    private final Cache<String, String> sitesByOrigin =
            Caffeine.newBuilder().maximumSize(500).executor(Runnable::run).build();
    private final String ownSite;

    ReferringSites(String ownOrigin) {
        this.ownSite = siteAt(ownOrigin);
    }

    /** Null if the referrer names no site, or names this blog by its public address or by the request's host. */
    @Nullable
    String of(String referrer, String requestHost) {
        if (referrer.isEmpty()) {
            return null;
        }
        String site = sitesByOrigin.get(originOf(referrer), ReferringSites::siteAt);
        return site.isEmpty() || site.equals(ownSite) || isHost(site, requestHost) ? null : site;
    }

    private static String originOf(String address) {
        int end = address.indexOf("://") + "://".length();
        while (end < address.length() && "/?#\\".indexOf(address.charAt(end)) < 0) {
            end++;
        }
        return end < address.length() ? address.substring(0, end) : address;
    }

    private static String siteAt(String origin) {
        Matcher site = ORIGIN.matcher(origin.toLowerCase(Locale.ROOT));
        return site.matches() ? site.group(1) : "";
    }

    private static boolean isHost(String site, String host) {
        return site.equalsIgnoreCase(host.startsWith("www.") ? host.substring("www.".length()) : host);
    }
}
