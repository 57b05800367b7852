package blog.daybook.site;

import java.util.Set;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The hosts whose players a post may embed in an iframe. */
@ConfigurationProperties("daybook")
public record VideoHosts(
        @org.springframework.boot.context.properties.bind.DefaultValue({
            "www.youtube.com",
            "www.youtube-nocookie.com",
            "youtube.com",
            "player.vimeo.com",
            "player.bilibili.com",
            "www.dailymotion.com",
            "videopress.com",
            "video.wordpress.com"
        })
        Set<String> videoHosts) {}
