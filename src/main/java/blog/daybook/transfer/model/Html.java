package blog.daybook.transfer.model;

import static blog.daybook.markup.html.StoredTags.escape;

import blog.daybook.markup.blocks.VideoLinks;
import blog.daybook.text.TagPattern;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Builds the HTML that replaces the shortcodes, blocks and cards of other engines. */
public final class Html {

    private static final Pattern INLINE_TAG = Pattern.compile(
            "(?i)</?(?:a|b|big|cite|code|del|div|em|font|i|img|ins|kbd|mark|p|q|s|small|span|strike|strong|sub|sup|u)(?:\\s[^<>]*)?/?>");
    private static final Pattern BREAK = Pattern.compile("(?i)<br\\s*/?>|</p>");
    private static final TagPattern FLASH = new TagPattern("<", "<(?is:object\\b.{0,5000}?</object>|embed\\s[^<>]*+>)");
    private static final Pattern FLASH_SOURCE =
            Pattern.compile("(?i)(?:\\ssrc|name=[\"'](?:movie|src)[\"']\\s+value)=[\"']((?:https?:)?//[^\"']+)");
    private static final Pattern BEFORE_HOST =
            Pattern.compile("(?i)^(?:(?:https?:)?//)?(?:[\\w-]+\\.(?=[\\w-]+\\.\\w+/))?");
    private static final Pattern YOUTUBE_PLAYER = Pattern.compile("youtube(?:-nocookie)?\\.com/(?:v|embed)/");
    private static final Pattern VIMEO_PLAYER = Pattern.compile("vimeo\\.com/(?:video/|moogaloop\\.swf\\?clip_id=)");

    /** Whether the blog allows a player's host is decided each time the post is rendered. */
    private static final VideoLinks VIDEOS = new VideoLinks(host -> true);

    private Html() {}

    /** Decodes entities as a browser does in an attribute, so that {@code &copy=1} in an address is left alone. */
    public static String unescape(String html) {
        return html.indexOf('&') < 0 ? html : Parser.unescapeEntities(html, true);
    }

    /** Removes the markup from a title or name. Text that only looks like a tag, as in {@code List<T>}, is kept. */
    public static String text(String html) {
        return unescape(
                        html.indexOf('<') < 0
                                ? html
                                : INLINE_TAG
                                        .matcher(BREAK.matcher(html).replaceAll(" "))
                                        .replaceAll(""))
                .strip();
    }

    public static String link(String address, String html) {
        return "<a href=\"" + escape(address) + "\">" + html + "</a>";
    }

    public static String image(String address, String alt) {
        return "<img src=\"" + escape(address) + "\" alt=\"" + escape(alt) + "\">";
    }

    public static String figure(String classes, String html, String captionHtml) {
        String caption = captionHtml.isBlank() ? "" : "<figcaption>" + captionHtml.strip() + "</figcaption>";
        return (classes.isBlank() ? "<figure>" : "<figure class=\"" + escape(classes.strip()) + "\">") + html + caption
                + "</figure>";
    }

    public static String code(String language, String text) {
        String named = language.isBlank()
                ? ""
                : " class=\"language-" + escape(language.strip().toLowerCase(Locale.ROOT)) + "\"";
        return "<pre><code" + named + ">" + escape(text) + "</code></pre>";
    }

    /** An {@code audio} or {@code video} element. */
    public static String media(String element, String address) {
        return "<" + element + " controls preload=\"metadata\" src=\"" + escape(address) + "\"></" + element + ">";
    }

    /** The player for an address of a video page or a media file. */
    public static Optional<String> player(String address) {
        Optional<String> hosted = VIDEOS.playerFor(videoPageOf(address));
        if (hosted.isPresent()) {
            return Optional.of("<iframe src=\"" + escape(hosted.get()) + "\" width=\"640\" height=\"360\" title=\""
                    + escape(address) + "\" allowfullscreen></iframe>");
        }
        return switch (OldAddress.of(address).extension()) {
            case "mp3", "m4a", "ogg", "oga", "wav", "flac" -> Optional.of(media("audio", address));
            case "mp4", "m4v", "webm", "ogv", "mov" -> Optional.of(media("video", address));
            default -> Optional.empty();
        };
    }

    /** Old posts also name a video by the address of its player, without a scheme, or on a country's subdomain. */
    private static String videoPageOf(String address) {
        String page = BEFORE_HOST.matcher(unescape(address).strip()).replaceFirst("https://");
        return VIMEO_PLAYER
                .matcher(YOUTUBE_PLAYER.matcher(page).replaceFirst("youtu.be/"))
                .replaceFirst("vimeo.com/");
    }

    /** Videos were once embedded as Flash objects. Most of them still play, at another address. */
    public static String withoutFlash(String html) {
        return FLASH.replaceAll(
                html,
                object -> FLASH_SOURCE
                        .matcher(object.group())
                        .results()
                        .findFirst()
                        .map(source -> playerOrLink(unescape(source.group(1))))
                        .orElse(object.group()));
    }

    public static String playerOrLink(String address) {
        return player(address).orElseGet(() -> link(address, escape(address)));
    }
}
