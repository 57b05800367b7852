package blog.daybook.transfer.formats.wordpress;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.text.TagPattern;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.ShortcodeArguments;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns WordPress's own shortcodes into HTML. Those of plug-ins keep their text and are reported. */
record Shortcodes(ItemIndex items, String postId, Notes.At notes) {

    private static final TagPattern SHORTCODE = new TagPattern(
            "[",
            "(?s)\\[(\\[?)(?:(caption|wp_caption|embed|audio|video|youtube|vimeo)(?![\\w-])((?:\"[^\"\\n]*+\"|[^\\]])*+)\\]"
                    + "(?:((?:(?!(?<=\\[)\\2)[^\\[]*+\\[?+){1,40}?)(?<=\\[)/\\2\\])?"
                    + "|([a-zA-Z][\\w-]++)((?:[\\s=:/][^\\[\\]]*+)?)\\])(\\]?)");
    private static final Pattern PICTURE =
            Pattern.compile("(?is)\\s*((?:<a\\s[^>]*>\\s*)?<img\\s[^>]*>(?:\\s*</a>)?)(.*)");
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[^\\s\"'<>\\]|,]+");
    private static final Pattern SEPARATORS = Pattern.compile("[,\\s]+");

    String expand(String text) {
        return SHORTCODE.replaceAll(text, shortcode -> replacement(shortcode, text));
    }

    private String replacement(MatchResult shortcode, String text) {
        String written = shortcode.group();
        String name = requireNonNullElse(shortcode.group(2), shortcode.group(5));
        String arguments = requireNonNullElse(shortcode.group(3), shortcode.group(6));
        if (!shortcode.group(1).isEmpty() && !shortcode.group(7).isEmpty()) {
            // WordPress escapes a shortcode by doubling its brackets. One pair is removed, or Daybook would read it as
            // a link by title.
            return written.substring(1, written.length() - 1);
        }
        String inside = shortcode.group(4) == null
                ? ""
                : shortcode.group(4).substring(0, shortcode.group(4).length() - 1);
        Optional<String> html = expand(name, arguments, inside);
        boolean prose = !arguments.contains("=")
                && !text.contains("[/" + name + "]")
                && !(name.matches("[a-z][a-z0-9_-]{3,}")
                        && (arguments.isBlank() || name.matches(".*[_-].*") || arguments.contains("://")));
        if (html.isEmpty() && !prose) {
            notes.add(Reason.UNKNOWN_SHORTCODE, "[" + name + "]");
        }
        return html.map(expanded -> (shortcode.group(1).isEmpty() ? "" : "[") + expanded + shortcode.group(7))
                .orElse(written);
    }

    private Optional<String> expand(String name, String written, String inside) {
        ShortcodeArguments arguments = ShortcodeArguments.of(written.replace("&quot;", "\"")
                .replaceAll("&#82(?:2[01]|43);", "\"")
                .replace("\\\"", "&quot;"));
        Optional<String> address = WEB_ADDRESS
                .matcher(Html.unescape(written + " " + inside))
                .results()
                .map(MatchResult::group)
                .findFirst();
        return switch (name) {
            case "caption", "wp_caption" ->
                Optional.of(inside).filter(content -> !content.isBlank()).map(content -> caption(arguments, content));
            case "gallery" -> gallery(arguments);
            case "playlist" ->
                all(
                        chosen(arguments),
                        file -> Html.figure(
                                "wp-block-audio", Html.playerOrLink(file.url()), StoredTags.escape(file.title())));
            case "audio", "video" ->
                Optional.of(Html.unescape(
                                arguments.get("src", "mp3", "m4a", "ogg", "wav", "mp4", "m4v", "webm", "ogv", "flv")))
                        .filter(source -> !source.isEmpty())
                        .or(() -> address)
                        .map(source -> player(name, source, arguments.get("poster")));
            case "embed", "youtube", "vimeo", "tweet", "gist", "soundcloud", "slideshare", "instagram" ->
                address.or(() -> addressOfId(name, arguments, inside)).map(Shortcodes::embed);
            case "wpvideo", "videopress" ->
                arguments.bare().stream().findFirst().map(id -> embed("https://videopress.com/v/" + id));
            default -> Optional.empty();
        };
    }

    private String caption(ShortcodeArguments arguments, String content) {
        Matcher picture = PICTURE.matcher(content);
        boolean oldForm = !arguments.get("caption").isEmpty() || !picture.matches();
        String figure = Html.figure(
                "wp-caption " + arguments.get("align"),
                (oldForm ? content : picture.group(1)).strip(),
                expand(oldForm ? arguments.get("caption") : picture.group(2)));
        String width = arguments.get("width");
        return width.matches("[1-9]\\d{1,2}") ? figure.replaceFirst(">", " style=\"width: " + width + "px\">") : figure;
    }

    private Optional<String> gallery(ShortcodeArguments arguments) {
        String columns = arguments.get("columns").matches("[1-9]") ? arguments.get("columns") : "3";
        List<ItemIndex.Attachment> images = chosen(arguments).stream()
                .filter(file -> Html.player(file.url()).isEmpty())
                .toList();
        return all(
                        images,
                        image -> Html.figure(
                                "gallery-item",
                                Html.link(
                                        image.url(),
                                        Html.image(image.url(), image.alt().isEmpty() ? image.title() : image.alt())),
                                image.caption()))
                .map(items -> "<div class=\"gallery gallery-columns-" + columns + "\">" + items + "</div>");
    }

    private List<ItemIndex.Attachment> chosen(ShortcodeArguments arguments) {
        String ids = arguments.get("ids", "include");
        if (ids.isEmpty()) {
            List<String> excluded =
                    SEPARATORS.splitAsStream(arguments.get("exclude")).toList();
            return items.attachedTo(arguments.get("id").isEmpty() ? postId : arguments.get("id")).stream()
                    .filter(file -> !excluded.contains(file.id()))
                    .toList();
        }
        return SEPARATORS
                .splitAsStream(ids.strip())
                .flatMap(id -> items.attachment(id, notes).stream())
                .toList();
    }

    private static Optional<String> all(List<ItemIndex.Attachment> files, Function<ItemIndex.Attachment, String> html) {
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(files.stream().map(html).collect(Collectors.joining()));
    }

    private static String player(String element, String source, String poster) {
        String player = Html.player(source)
                .filter(hosted -> hosted.startsWith("<iframe"))
                .orElseGet(() -> Html.media(element, source));
        return Html.figure(
                "wp-block-" + element,
                poster.isEmpty()
                        ? player
                        : player.replace("<video ", "<video poster=\"" + StoredTags.escape(poster) + "\" "),
                "");
    }

    private static Optional<String> addressOfId(String name, ShortcodeArguments arguments, String inside) {
        String id = (inside.isBlank() ? arguments.getOrFirst("id") : inside.strip()).replaceFirst("^=", "");
        return Optional.ofNullable(Map.of(
                                "youtube",
                                "https://youtu.be/",
                                "vimeo",
                                "https://vimeo.com/",
                                "gist",
                                "https://gist.github.com/")
                        .get(name))
                .filter(site -> id.matches("[\\w-]+"))
                .map(site -> site + id);
    }

    static String embed(String address) {
        return Html.figure("wp-block-embed", Html.playerOrLink(address), "");
    }
}
