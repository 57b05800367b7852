package blog.daybook.security;

import blog.daybook.site.VideoHosts;
import blog.daybook.text.Secrets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.TreeSet;
import org.springframework.stereotype.Component;

/** What browsers may load into the blog's pages. Posts may carry inline styles and pictures from anywhere, but no script. */
@Component
public class ContentSecurityPolicy {

    public static final String HEADER = "Content-Security-Policy";

    private final VideoHosts videoHosts;

    ContentSecurityPolicy(VideoHosts videoHosts) {
        this.videoHosts = videoHosts;
    }

    String directives() {
        return withScripts("'self'");
    }

    /** The policy of a page that has this one inline script. */
    public String allowingInline(String script) {
        byte[] hash = HexFormat.of().parseHex(Secrets.sha256(script));
        return withScripts("'self' 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'");
    }

    private String withScripts(String sources) {
        return "default-src 'self'; script-src " + sources + "; style-src 'self' 'unsafe-inline'; img-src * data:; "
                + "media-src *; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'; "
                + "frame-src 'self' " + String.join(" ", new TreeSet<>(videoHosts.videoHosts()));
    }
}
