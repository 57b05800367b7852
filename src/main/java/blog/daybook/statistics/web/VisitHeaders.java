package blog.daybook.statistics.web;

import blog.daybook.statistics.counting.Visit;
import java.net.InetAddress;
import java.time.Instant;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The headers that counting needs, read in one pass. They are cut short, since thousands may wait to be counted. */
final class VisitHeaders {

    private static final int LONGEST_USER_AGENT = 400;
    private static final int LONGEST_REFERRER = 160;
    private static final int LONGEST_FORWARDED_FOR = 200;
    private static final int LONGEST_HOST = 100;

    private String userAgent = "";
    private String referrer = "";
    private String forwardedFor = "";
    private String accept = "";
    private boolean namesLanguage;
    private boolean prefetch;
    private @Nullable String destination;

    VisitHeaders(HttpFields headers) {
        for (HttpField field : headers) {
            HttpHeader known = field.getHeader();
            if (known == null) {
                readByName(field);
                continue;
            }
            switch (known) {
                case USER_AGENT -> userAgent = start(field.getValue(), LONGEST_USER_AGENT);
                case REFERER -> referrer = start(field.getValue(), LONGEST_REFERRER);
                case X_FORWARDED_FOR -> addHops(field.getValue());
                case ACCEPT -> accept = field.getValue();
                case ACCEPT_LANGUAGE -> namesLanguage = true;
                default -> {}
            }
        }
    }

    /** Whether the browser fetches the page ahead of time, in case it is wanted. */
    boolean isPrefetch() {
        return prefetch;
    }

    /**
     * Whether this is how a browser asks for a page to show. Browsers say so in Sec-Fetch-Dest, but only over https
     * and to localhost. Elsewhere they still ask for HTML by name and state a language, which few scripts do.
     */
    boolean isNavigation(boolean overHttps) {
        if (destination != null) {
            return destination.equals("document");
        }
        return !overHttps && namesLanguage && accept.contains(MediaType.TEXT_HTML_VALUE);
    }

    Visit toFeedFetch(Instant time) {
        return new Visit.FeedFetch(time, userAgent);
    }

    Visit toView(Instant time, @Nullable Long postId, InetAddress peer, @Nullable String host) {
        String named = host == null ? "" : start(host, LONGEST_HOST);
        return new Visit.View(time, postId, peer, forwardedFor, userAgent, referrer, named);
    }

    private void readByName(HttpField field) {
        if (field.is("Sec-Fetch-Dest")) {
            destination = field.getValue();
        } else if (field.is("Sec-Purpose") || field.is("Purpose") || field.is("X-Purpose") || field.is("X-Moz")) {
            prefetch = true;
        }
    }

    /** Only the last addresses can come from trusted proxies. */
    private void addHops(String hops) {
        String all = forwardedFor.isEmpty() ? hops : forwardedFor + "," + hops;
        forwardedFor = all.substring(Math.max(0, all.length() - LONGEST_FORWARDED_FOR));
    }

    private static String start(String value, int longest) {
        return value.length() > longest ? value.substring(0, longest) : value;
    }
}
