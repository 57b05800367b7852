package blog.daybook.statistics.web;

import blog.daybook.database.backup.BackupStarting;
import blog.daybook.pagecache.PageListener;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.statistics.counting.VisitQueue;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Queues a visit for each page and feed that is sent. What a page counts as is settled once, when it is rendered. */
@Component
class VisitListener implements PageListener {

    /** Sitemaps and robots.txt are of the same kind of route. */
    private static final Pattern FEED = Pattern.compile(".*/(feed|rss)\\.(xml|json)");

    private final VisitQueue queue;
    private final Site site;
    private final boolean overHttps;

    VisitListener(VisitQueue queue, Site site, Addresses addresses) {
        this.queue = queue;
        this.site = site;
        this.overHttps = addresses.isSecure();
    }

    /** A change of the setting outdates all cached pages, and their actions with them. */
    @Override
    public Optional<Consumer<Request>> actionFor(RenderedPage page) {
        if (page.route() == Route.ASSET || !site.settingsOrLastKnown().statistics()) {
            return Optional.empty();
        }
        if (page.route() == Route.FEED && FEED.matcher(page.path()).matches()) {
            return Optional.of(this::offerFeedFetch);
        }
        Long postId = page.postId();
        return StringUtils.startsWithIgnoreCase(page.contentType(), MediaType.TEXT_HTML_VALUE)
                ? Optional.of(request -> offerView(request, postId))
                : Optional.empty();
    }

    @EventListener(BackupStarting.class)
    void saveForBackup() {
        queue.countAndSave();
    }

    private void offerFeedFetch(Request request) {
        VisitHeaders headers = new VisitHeaders(request.getHeaders());
        if (isWanted(request, headers)) {
            queue.offer(headers.toFeedFetch(site.now()));
        }
    }

    private void offerView(Request request, @Nullable Long postId) {
        VisitHeaders headers = new VisitHeaders(request.getHeaders());
        if (isWanted(request, headers)
                && headers.isNavigation(overHttps)
                && request.getConnectionMetaData().getRemoteSocketAddress() instanceof InetSocketAddress peer) {
            queue.offer(headers.toView(
                    site.now(), postId, peer.getAddress(), request.getHttpURI().getHost()));
        }
    }

    private static boolean isWanted(Request request, VisitHeaders headers) {
        return request.getMethod().equals("GET") && !headers.isPrefetch();
    }
}
