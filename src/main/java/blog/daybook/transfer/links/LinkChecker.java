package blog.daybook.transfer.links;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.media.store.MediaStore;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.redirects.MissingAddress;
import blog.daybook.posts.redirects.PostSuggestions;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.transfer.formats.html.PageRenderer;
import blog.daybook.transfer.model.OldAddress;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.util.UriUtils;

/** Asks the blog's own controllers for each address, within this process. It sends no request to anywhere. */
@Service
@ConditionalOnWebApplication
public class LinkChecker {

    private static final int MOST_REDIRECTS = 5;
    private static final int LONGEST_ADDRESS = 4000;

    private final WebApplicationContext context;
    private final PublicPosts posts;
    private final PostSuggestions suggestions;
    private final MediaStore media;
    private final Addresses addresses;

    LinkChecker(
            WebApplicationContext context,
            PublicPosts posts,
            PostSuggestions suggestions,
            MediaStore media,
            Addresses addresses) {
        this.context = context;
        this.posts = posts;
        this.suggestions = suggestions;
        this.media = media;
        this.addresses = addresses;
    }

    /** The host of an address is ignored, because the old domain is expected to lead to this blog. */
    public LinkReport check(List<String> list, Duration timeLimit) throws IOException {
        long start = System.nanoTime();
        Set<String> postPaths =
                posts.addresses(0).map(PublicPosts.Address::path).collect(Collectors.toSet());
        List<String> broken = new ArrayList<>();
        int checked = 0;
        try (PageRenderer pages = new PageRenderer(context, addresses.subPath(), Locale.ENGLISH)) {
            for (; checked < list.size() && System.nanoTime() - start < timeLimit.toNanos(); checked++) {
                if (!answers(withinBlog(list.get(checked)), pages, postPaths)) {
                    broken.add(list.get(checked));
                }
            }
        }
        Map<String, PostSuggestions.Suggestion> found =
                suggestions.forAddresses(broken.stream().map(this::sourceOf).toList());
        return new LinkReport(
                list.size(),
                list.size() - checked,
                broken.stream()
                        .map(written -> new LinkReport.BrokenLink(
                                written, new MissingAddress(sourceOf(written), 0, found.get(sourceOf(written)))))
                        .toList());
    }

    private boolean answers(OldAddress first, PageRenderer pages, Set<String> postPaths) throws IOException {
        OldAddress address = first;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            if (postPaths.contains(OldAddress.decode(address.path())) || isStoredFile(address)) {
                return true;
            }
            if (!isForReaders(address)) {
                return false;
            }
            PageRenderer.Answer answer;
            try {
                answer = pages.get(address.path() + address.query());
            } catch (IOException serverError) {
                return false;
            }
            if (answer.location().isEmpty()) {
                return answer.status() == HttpStatus.OK.value();
            }
            if (!OldAddress.of(answer.location()).host().isEmpty()
                    && !answer.location().startsWith(addresses.base() + "/")) {
                return true;
            }
            address = withinBlog(answer.location());
        }
        return false;
    }

    /** A file is not fetched, because it may be far larger than a page. */
    private boolean isStoredFile(OldAddress address) throws IOException {
        return address.path().matches("/media/[\\w-]+\\.\\w+")
                && media.find(address.fileName()).isPresent();
    }

    /** The renderer has no security filters, so it is asked only for what anybody may read. */
    private static boolean isForReaders(OldAddress address) {
        String path = OldAddress.decode(address.path());
        Route route = Route.of("GET", UriUtils.encodePath(path, UTF_8));
        return (route.isExported() || path.equals("/search"))
                && !path.contains("/..")
                && !path.contains(";")
                && path.chars().noneMatch(Character::isISOControl)
                && address.path().length() + address.query().length() <= LONGEST_ADDRESS;
    }

    /** What a browser would ask for: encoded, and without the host, the fragment and the blog's sub-path. */
    private OldAddress withinBlog(String written) {
        OldAddress address = OldAddress.of(written);
        String path =
                StringUtils.cleanPath(OldAddress.encode("/" + address.path()).replaceAll("/{2,}", "/"));
        if ((path + "/").startsWith(addresses.subPath() + "/")) {
            path = path.substring(addresses.subPath().length());
        }
        return new OldAddress("", "", path.isEmpty() ? "/" : path, OldAddress.encode(address.query()), "");
    }

    private String sourceOf(String written) {
        return Redirects.sourceOf(withinBlog(written).local());
    }
}
