package blog.daybook.statistics.counting;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Tells browsers from bots by the name that they give. It looks for the words that bots have in common, because a list
 * of thousands of names would cost memory and be out of date in a month.
 */
final class UserAgents {

    private static final Pattern BROWSER = Pattern.compile(
            "Mozilla/5\\.0 .*(Gecko|WebKit|Chrome|Firefox|Safari)|(Opera|Lynx|w3m|E?Links|Dillo|NetSurf)\\b");

    /** Cubot makes telephones. */
    private static final String CRAWLER_WORDS = "(?<!cu)bot|crawl|spider|slurp|scrap";

    private static final Pattern CRAWLER = Pattern.compile(CRAWLER_WORDS);

    private static final Pattern PROGRAM = Pattern.compile(String.join(
            "|",
            CRAWLER_WORDS,
            "https?:|www\\.|@|\\.(com|net|org|io|ai)\\b|compatible",
            "headless|phantom|selenium|playwright|puppeteer|lighthouse|pingdom|gtmetrix|ptst",
            "preview|monitor|uptime|synthetic|check|scan|fetch|archiv|index|agent|valid|verif|audit|inspect|test",
            "render|screenshot|feed|rss|google(?! pixel| ?tv|app)"));

    private static final Pattern FEED_READER = Pattern.compile("feed|rss|subscriber|reader");

    /** A verdict takes longer than sending a cached page, and most visits come with one of a few hundred names. */
    private final Cache<String, Verdict> verdicts =
            Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

    boolean isBrowser(String userAgent) {
        return verdicts.get(userAgent, UserAgents::judge) == Verdict.BROWSER;
    }

    /** Feeds are made for programs, so only one that calls itself a crawler does not count as their reader. */
    boolean readsFeeds(String userAgent) {
        return verdicts.get(userAgent, UserAgents::judge) != Verdict.CRAWLER;
    }

    private static Verdict judge(String userAgent) {
        String name = userAgent.toLowerCase(Locale.ROOT);
        if (CRAWLER.matcher(name).find() && !FEED_READER.matcher(name).find()) {
            return Verdict.CRAWLER;
        }
        return BROWSER.matcher(userAgent).lookingAt() && !PROGRAM.matcher(name).find()
                ? Verdict.BROWSER
                : Verdict.OTHER_PROGRAM;
    }

    private enum Verdict {
        BROWSER,
        CRAWLER,
        OTHER_PROGRAM
    }
}
