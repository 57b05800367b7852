package blog.daybook.markup.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The addresses in pasted text that will still work in a post. */
final class PastedAddresses {

    /** Google and Outlook send links through servers of their own, which count the clicks. */
    private static final Pattern REDIRECT = Pattern.compile("https?://(?:(?:www\\.)?google\\.com/url"
            + "|\\w+\\.safelinks\\.protection\\.outlook\\.com/)\\?(?:[^#]*?&)?(?:q|url)=([^&#]+).*");

    private static final Pattern LINK = Pattern.compile("(?i)(?:https?|ftp|mailto|tel):|/");
    private static final Pattern IMAGE = Pattern.compile("(?i)https?:|/|data:image/(?:png|jpeg|gif|webp);base64,");

    private PastedAddresses() {}

    static Optional<String> link(String address) {
        return Optional.of(withoutRedirect(address.strip()))
                .filter(target -> LINK.matcher(target).lookingAt());
    }

    /** A page that loads its images late has a placeholder in {@code src}. An image of one pixel counts readers. */
    static Optional<String> image(Element image) {
        return Stream.of(image.attr("data-src"), image.attr("src"))
                .map(String::strip)
                .filter(address -> IMAGE.matcher(address).lookingAt()
                        && !image.attr("width").matches("[01]"))
                .findFirst();
    }

    private static String withoutRedirect(String address) {
        Matcher redirect = REDIRECT.matcher(address);
        try {
            return redirect.matches() ? URLDecoder.decode(redirect.group(1).replace("+", "%2B"), UTF_8) : address;
        } catch (IllegalArgumentException badlyEncoded) {
            return address;
        }
    }
}
