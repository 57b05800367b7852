package blog.daybook.site;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The hosts whose players a post may embed in an iframe, with the hosts that those players redirect to. */
@ConfigurationProperties("daybook")
public record VideoHosts(
        @DefaultValue({
            "www.youtube.com",
            "www.youtube-nocookie.com",
            "youtube.com",
            "player.vimeo.com",
            "player.bilibili.com",
            "www.dailymotion.com",
            "videopress.com",
            "video.wordpress.com"
        })
        Set<String> videoHosts) {

    /** Browsers check {@code frame-src} again after a redirect. Bilibili redirects only on phones. */
    private static final Map<String, String> REDIRECTS = Map.of(
            "www.dailymotion.com", "geo.dailymotion.com",
            "dailymotion.com", "geo.dailymotion.com",
            "player.bilibili.com", "www.bilibili.com",
            "youtube.com", "www.youtube.com");

    public VideoHosts {
        videoHosts = videoHosts.stream()
                .map(host -> host.toLowerCase(Locale.ROOT))
                .flatMap(host -> Stream.of(host, REDIRECTS.getOrDefault(host, host)))
                .collect(Collectors.toUnmodifiableSet());
    }
}
