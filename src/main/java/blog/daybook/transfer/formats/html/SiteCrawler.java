package blog.daybook.transfer.formats.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.media.store.MediaStore;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.transfer.io.Output;
import blog.daybook.transfer.model.OldAddress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** Follows the blog's links and saves what they lead to. A link that leads nowhere is taken out of its page. */
final class SiteCrawler {

    private static final int MOST_REDIRECTS = 3;
    private static final Pattern PAGE = Pattern.compile("[?&]page=([2-9]|[1-9]\\d+)(?!\\d)");
    private static final Pattern IN_STYLES_OR_SITEMAP = Pattern.compile("url\\([\"']?([^\"')]+)|<loc>([^<]+)");

    private final PageRenderer pages;
    private final MediaStore media;
    private final Addresses addresses;
    private final Output output;
    private final Map<String, Optional<String>> destinations = new HashMap<>();
    private final Deque<String> waiting = new ArrayDeque<>();
    private final Set<String> files = new HashSet<>();
    private final Set<String> folders = new HashSet<>();

    SiteCrawler(PageRenderer pages, MediaStore media, Addresses addresses, Output output) {
        this.pages = pages;
        this.media = media;
        this.addresses = addresses;
        this.output = output;
    }

    void from(String path) throws IOException {
        follow(Addresses.encode(path), "/", 0);
        while (!waiting.isEmpty()) {
            String address = waiting.remove();
            write(staticAddress(address), withoutServer(pages.get(address), address));
        }
    }

    /** Leaves a page at an old address that sends the reader on. */
    void forward(String oldPath, String path) throws IOException {
        if (!oldPath.contains("?") && !oldPath.contains("..")) {
            String target = StoredTags.escape(addresses.local(path));
            write(
                    Addresses.encode(oldPath.matches(".*\\.html?") ? oldPath : oldPath + "/"),
                    ("<!DOCTYPE html><meta charset=\"utf-8\"><title>%1$s</title>"
                                    + "<link rel=\"canonical\" href=\"%1$s\"><meta http-equiv=\"refresh\" content=\"0; url=%1$s\"><a href=\"%1$s\">%1$s</a>")
                            .formatted(target)
                            .getBytes(UTF_8));
        }
    }

    /** What a link becomes, or empty if it is dead. */
    private Optional<String> link(String written, String from, int redirects) throws IOException {
        boolean absolute = written.startsWith(addresses.base() + "/");
        OldAddress link =
                OldAddress.of(absolute ? written.substring(addresses.origin().length()) : written);
        boolean outside = !link.isRelative() && !link.path().startsWith(addresses.subPath() + "/");
        if (!link.scheme().isEmpty() || !link.host().isEmpty() || (link.path() + link.query()).isEmpty() || outside) {
            return Optional.of(written);
        }
        String path = link.isRelative()
                ? link.path()
                : link.path().substring(addresses.subPath().length());
        return follow(path + link.query(), from, redirects)
                .map(target -> (absolute && target.startsWith("/") ? addresses.origin() : "")
                        + target
                        + (target.contains("#") ? "" : link.fragment()));
    }

    private Optional<String> follow(String link, String from, int redirects) throws IOException {
        OldAddress parts = OldAddress.of(link);
        String here = OldAddress.of(from).path();
        String path = parts.path().isEmpty()
                ? here
                : StringUtils.cleanPath(
                        parts.isRelative() ? StringUtils.applyRelativePath(here, parts.path()) : parts.path());
        String address = OldAddress.encode(path + parts.query());
        if (!destinations.containsKey(address)) {
            destinations.put(address, Optional.empty());
            boolean reachable = redirects <= MOST_REDIRECTS
                    && !OldAddress.decode(path).contains("/..")
                    && Route.of("GET", UriUtils.encodePath(OldAddress.decode(path), UTF_8))
                            .isExported();
            destinations.put(address, reachable ? visit(address, redirects) : Optional.empty());
        }
        return destinations.getOrDefault(address, Optional.empty());
    }

    private Optional<String> visit(String address, int redirects) throws IOException {
        OldAddress parts = OldAddress.of(address);
        Optional<String> found = Optional.of(addresses.subPath() + staticAddress(address));
        Optional<Resource> file =
                parts.path().matches("/media/[\\w-]+\\.\\w+") ? media.find(parts.fileName()) : Optional.empty();
        if (file.isPresent()) {
            try (InputStream content = file.get().getInputStream()) {
                write(parts.path(), content);
            }
            return found;
        }
        PageRenderer.Answer answer = pages.get(address);
        if (answer.status() != HttpStatus.OK.value()) {
            return answer.location().isEmpty() ? Optional.empty() : link(answer.location(), address, redirects + 1);
        }
        if (answer.html()) {
            waiting.add(address);
        } else {
            write(parts.path(), answer.body());
            for (MatchResult named : IN_STYLES_OR_SITEMAP
                    .matcher(parts.extension().matches("css|xml") ? new String(answer.body(), UTF_8) : "")
                    .results()
                    .toList()) {
                link(requireNonNullElse(named.group(1), named.group(2)), address, 0);
            }
        }
        return found;
    }

    private byte[] withoutServer(PageRenderer.Answer page, String address) throws IOException {
        Document document = Jsoup.parse(new String(page.body(), UTF_8));
        document.outputSettings().prettyPrint(false);
        document.select(".needs-server, form").remove();
        for (Element element : document.select("[href], [src], [poster], [srcset], meta[property=og:image]")) {
            for (String candidate :
                    StringUtils.tokenizeToStringArray(element.attr("srcset") + "," + element.attr("content"), ",")) {
                link(candidate.replaceFirst("\\s.*", ""), address, 0);
            }
            for (String attribute :
                    Stream.of("href", "poster", "src").filter(element::hasAttr).toList()) {
                link(element.attr(attribute), address, 0)
                        .ifPresentOrElse(target -> element.attr(attribute, target), () -> drop(element, attribute));
            }
        }
        return document.outerHtml().getBytes(UTF_8);
    }

    private static void drop(Element element, String attribute) {
        if (attribute.equals("poster")) {
            element.removeAttr(attribute);
        } else {
            element.appendText(element.attr("alt")).unwrap();
        }
    }

    /** A web server finds files by their path alone, so the page number moves there. */
    private static String staticAddress(String address) {
        OldAddress parts = OldAddress.of(address);
        String path = parts.path().endsWith("/") || !parts.extension().isEmpty() ? parts.path() : parts.path() + "/";
        return path
                + PAGE.matcher(parts.query())
                        .results()
                        .findFirst()
                        .filter(page -> path.endsWith("/"))
                        .map(page -> "page/" + page.group(1) + "/")
                        .orElse("");
    }

    private void write(String address, byte[] content) throws IOException {
        write(address, new ByteArrayInputStream(content));
    }

    private void write(String address, InputStream content) throws IOException {
        String name = OldAddress.decode(address.endsWith("/") ? address + "index.html" : address)
                .substring(1);
        List<String> parents = IntStream.range(0, name.length())
                .filter(index -> name.charAt(index) == '/')
                .mapToObj(index -> name.substring(0, index))
                .toList();
        boolean nameable = Arrays.stream(name.split("/")).allMatch(part -> part.getBytes(UTF_8).length <= 255);
        if (nameable && !folders.contains(name) && parents.stream().noneMatch(files::contains) && files.add(name)) {
            folders.addAll(parents);
            output.write(name, content);
        }
    }
}
