package blog.daybook.markup.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Replaces a video's address that is alone on its line with the player, if the blog allows the player's host. */
public final class VideoLinks {

    private static final String SITE = "(?i:https?://(?:www\\.|m\\.)?)";
    private static final String REST = "/?(?:[?&#]\\S*)?";

    /** Where several match, the first that the blog allows is taken. */
    private static final List<Player> PLAYERS = List.of(
            Player.youTube("www.youtube-nocookie.com"),
            Player.youTube("www.youtube.com"),
            new Player("vimeo\\.com/(\\d+)/(\\p{XDigit}+)", "player.vimeo.com", "/video/$1?h=$2", "#t="),
            new Player("vimeo\\.com/(?:channels/[\\w-]+/)?(\\d+)", "player.vimeo.com", "/video/$1", "#t="),
            new Player(
                    "bilibili\\.com/video/(BV\\w+)", "player.bilibili.com", "/player.html?bvid=$1&autoplay=0", "&t="),
            new Player("bilibili\\.com/video/av(\\d+)", "player.bilibili.com", "/player.html?aid=$1&autoplay=0", "&t="),
            new Player(
                    "(?:dailymotion\\.com/video|dai\\.ly)/(\\p{Alnum}+)[\\w-]*+",
                    "www.dailymotion.com",
                    "/embed/video/$1",
                    "?start="),
            new Player("videopress\\.com/v/(\\w+)", "videopress.com", "/embed/$1", "?at="));

    private static final Pattern START =
            Pattern.compile("[?&#](?:t|start)=(?=\\d)(?:(\\d{1,2})h)?(?:(\\d{1,3})m)?(\\d{1,6})?");
    private static final Pattern PART = Pattern.compile("bilibili.*[?&](p=\\d{1,4})");
    private static final int MAX_ADDRESS = 500;

    private final Predicate<String> allowsHost;

    public VideoLinks(Predicate<String> allowsHost) {
        this.allowsHost = allowsHost;
    }

    public void embed(Element body) {
        for (Element link : body.select("p > a[href]")) {
            String address = link.attr("href");
            boolean bare = address.equals(link.text()) || address.equals("http://" + link.text());
            if (bare && isAloneOnLine(link)) {
                playerFor(address)
                        .ifPresent(player -> link.empty()
                                .clearAttributes()
                                .tagName("iframe")
                                .attr("src", player)
                                .attr("title", address));
            }
        }
    }

    private static boolean isAloneOnLine(Element link) {
        Node before = link.previousSibling();
        Node after = link.nextSibling();
        return (before == null
                        || (before instanceof TextNode text
                                && text.getWholeText().endsWith("\n")))
                && (after == null
                        || after.nameIs("br")
                        || (after instanceof TextNode text
                                && text.getWholeText().startsWith("\n")));
    }

    /** The address of the player for the address of a video's page. */
    public Optional<String> playerFor(String address) {
        if (address.length() > MAX_ADDRESS) {
            return Optional.empty();
        }
        for (Player player : PLAYERS) {
            Matcher page = player.page().matcher(address);
            if (page.matches() && allowsHost.test(player.host())) {
                Matcher part = PART.matcher(address);
                int seconds = startOf(address);
                return Optional.of("https://" + player.host() + page.replaceFirst(player.path())
                        + (part.find() ? "&" + part.group(1) : "")
                        + (seconds > 0 ? player.start() + seconds : ""));
            }
        }
        return Optional.empty();
    }

    private static int startOf(String address) {
        Matcher start = START.matcher(address);
        int seconds = 0;
        if (start.find()) {
            for (int unit = 1; unit <= start.groupCount(); unit++) {
                seconds = seconds * 60 + (start.group(unit) == null ? 0 : Integer.parseInt(start.group(unit)));
            }
        }
        return seconds;
    }

    /** {@code path} may name the groups of {@code page}, and {@code start} goes before the second to start at. */
    private record Player(Pattern page, String host, String path, String start) {

        Player(String page, String host, String path, String start) {
            this(Pattern.compile(SITE + page + REST + "$"), host, path, start);
        }

        static Player youTube(String host) {
            String page = "(?:youtu\\.be/|youtube\\.com/(?:watch\\?(?:\\S*?&)?v=|shorts/|live/|embed/))([\\w-]{6,20})";
            return new Player(page, host, "/embed/$1", "?start=");
        }
    }
}
