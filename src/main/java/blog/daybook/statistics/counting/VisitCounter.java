package blog.daybook.statistics.counting;

import blog.daybook.platform.ClientNetwork;
import blog.daybook.security.TrustedProxies;
import blog.daybook.statistics.DayCounts;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns visits into the counts of their days. It is not safe for several threads. */
final class VisitCounter {

    private final UserAgents userAgents = new UserAgents();
    private final Map<LocalDate, SeenVisitors> seen = new HashMap<>();
    private final ReferringSites referringSites;
    private final TrustedProxies proxies;

    VisitCounter(String ownOrigin, TrustedProxies proxies) {
        this.referringSites = new ReferringSites(ownOrigin);
        this.proxies = proxies;
    }

    Map<LocalDate, DayCounts> count(List<Visit> visits, ZoneId zone) {
        Map<LocalDate, DayCounts> days = new HashMap<>();
        for (Visit visit : visits) {
            LocalDate day = LocalDate.ofInstant(visit.time(), zone);
            if (visit instanceof Visit.View view && userAgents.isBrowser(view.userAgent())) {
                add(view, day, days.computeIfAbsent(day, first -> new DayCounts()));
            } else if (visit instanceof Visit.FeedFetch fetch && userAgents.readsFeeds(fetch.userAgent())) {
                days.computeIfAbsent(day, first -> new DayCounts()).addFeedFetch();
            }
        }
        return days;
    }

    void forgetVisitorsBefore(LocalDate today) {
        seen.keySet().removeIf(day -> day.isBefore(today));
    }

    boolean remembersVisitors() {
        return !seen.isEmpty();
    }

    private void add(Visit.View view, LocalDate day, DayCounts counts) {
        SeenVisitors visitors = seen.computeIfAbsent(day, first -> new SeenVisitors());
        long visitor = visitors.hashOf(networkOf(view), view.userAgent());
        String site = referringSites.of(view.referrer(), view.host());
        counts.addView(visitors.isNewToBlog(visitor), site);
        Long postId = view.postId();
        if (postId != null) {
            counts.addPostView(postId, visitors.isNewToPost(visitor, postId), site);
        }
    }

    private String networkOf(Visit.View view) {
        String peer = view.peer().getHostAddress();
        return ClientNetwork.of(
                view.forwardedFor().isEmpty() ? peer : proxies.clientBehind(peer, List.of(view.forwardedFor())));
    }
}
