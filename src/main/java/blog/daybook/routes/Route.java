package blog.daybook.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.util.StringUtils;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * The kinds of route. A request belongs to the first one that matches it. A pattern may start with {@code GET}, which
 * includes HEAD, or with {@code POST}; otherwise it takes every method.
 *
 * <p>Put a new route under {@code /admin/} or {@code /-/}, because any other first segment may be somebody's page.
 */
public enum Route {
    HEALTH(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /actuator/health/**"),
    MONITORING(Area.DESK, Access.ADMINS, BodyLimit.TEXT, "/actuator/**"),

    SIGN_IN(
            Area.DESK,
            Access.ANYONE,
            BodyLimit.SIGN_IN,
            "/admin/sign-in/**",
            "/admin/sign-out",
            "/admin/forgot-password",
            "/admin/password/*"),
    OWN_ACCOUNT(Area.DESK, Access.AUTHORS_IN_PERSON, BodyLimit.TEXT, "/admin/profile/**"),
    ACCOUNTS(Area.DESK, Access.ADMINS_IN_PERSON, BodyLimit.TEXT, "/admin/accounts/**"),
    MEDIA_LIBRARY(Area.DESK, Access.AUTHORS, BodyLimit.UPLOAD, "/admin/media/**"),
    SITE_IMAGES(Area.DESK, Access.ADMINS, BodyLimit.UPLOAD, "/admin/settings/logo", "/admin/settings/icon"),
    IMPORT(Area.DESK, Access.ADMINS, BodyLimit.IMPORT, "/admin/import/**"),
    SUBSCRIBER_LISTS(Area.DESK, Access.ADMINS, BodyLimit.UPLOAD, "/admin/subscribers/import"),
    WRITING(
            Area.DESK,
            Access.AUTHORS,
            BodyLimit.TEXT,
            "/admin",
            "/admin/",
            "/admin/posts/**",
            "/admin/pages",
            "/admin/comments/**",
            "/admin/trash/**",
            "/admin/statistics/**",
            "/admin/editor/**",
            "/posts/new",
            "/posts/*/edit"),
    DOWNLOAD(
            Area.DESK,
            Access.ADMINS,
            BodyLimit.TEXT,
            "GET /admin/backup.zip",
            "GET /admin/backups/*",
            "GET /admin/subscribers.csv",
            "GET /admin/export/*"),
    ADMINISTRATION(Area.DESK, Access.ADMINS, BodyLimit.TEXT, "/admin/**"),

    API_READ(
            Area.API,
            Access.ANYONE,
            BodyLimit.COMMENT,
            "GET /posts.json",
            "GET /posts/*.json",
            "GET /posts/*/comments.json",
            "GET /posts/*/comments/*.json",
            "GET /tags.json",
            "GET /media.json"),
    API_COMMENT(Area.API, Access.ANYONE, BodyLimit.COMMENT, "POST /posts/*/comments.json"),
    API_UPLOAD(Area.API, Access.AUTHORS, BodyLimit.UPLOAD, "/media.json"),
    API_WRITE(
            Area.API,
            Access.AUTHORS,
            BodyLimit.TEXT,
            "/posts.json",
            "/posts/*.json",
            "/posts/*/comments.json",
            "/posts/*/comments/*.json",
            "/tags.json"),

    READER_FORM(
            Area.READERS,
            Access.ANYONE,
            BodyLimit.COMMENT,
            "POST /posts/*/comments",
            "POST /language",
            "POST /-/subscribe"),
    /** The links in mail. Each holds a secret, so its page is never cached. */
    MAIL_LINK(
            Area.READERS,
            Access.ANYONE,
            BodyLimit.COMMENT,
            "GET /-/replies/*/*",
            "POST /-/replies/*/*",
            "GET /-/confirm/*",
            "POST /-/confirm/*",
            "GET /-/unsubscribe/*",
            "POST /-/unsubscribe/*"),
    /** Where other servers of the fediverse deliver. The inbox checks their signatures itself. */
    INBOX(Area.READERS, Access.ANYONE, BodyLimit.ACTIVITY, "POST /-/ap/**"),
    ACTIVITY_PUB(
            Area.READERS,
            Access.ANYONE,
            BodyLimit.ACTIVITY,
            "GET /-/ap/**",
            "GET /.well-known/{name:webfinger|nodeinfo}"),
    MEDIA_FILE(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /media/**"),
    ASSET(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET " + Route.ASSETS + "**"),
    /** The reply form, and the link that finds a comment on its post's pages. */
    COMMENT_PAGE(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /posts/{id:[0-9]+}/comments/**"),
    /** A post's number leads to its address. */
    POST_BY_ID(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /posts/{id}/**"),
    /** Pages that a static copy of the blog cannot have. */
    DYNAMIC_PAGE(
            Area.READERS,
            Access.ANYONE,
            BodyLimit.COMMENT,
            "GET /search",
            "GET /preview/**",
            "GET /error",
            "GET /-/subscribe"),
    LIST(
            Area.READERS,
            Access.ANYONE,
            BodyLimit.COMMENT,
            "GET /",
            "GET /posts",
            "GET /posts/",
            "GET /archive/",
            "GET /tags/",
            "GET /tags/*/",
            "GET /authors/*/"),
    FEED(
            Area.READERS,
            Access.ANYONE,
            BodyLimit.COMMENT,
            "GET /feed.xml",
            "GET /rss.xml",
            "GET /feed.json",
            "GET /tags/*/feed.xml",
            "GET /authors/*/feed.xml",
            "GET /comments/feed.xml",
            "GET /sitemap.xml",
            "GET /sitemap-*.xml",
            "GET /robots.txt"),
    /** Posts, the archives by date, users' pages and old addresses. */
    CONTENT(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /**"),
    /** A write that nothing above has opened to readers is for authors. */
    OTHER_WRITE(Area.DESK, Access.AUTHORS, BodyLimit.TEXT, "/**");

    private static final String ASSETS = "/assets/";
    private static final Route[] ALL = values();

    /** Old blogs had their feeds at /feed/ and /rss/, which redirect to ours. */
    private static final Set<String> RESERVED_NAMES = Stream.concat(
                    Stream.of("feed", "rss"), patterns().map(pattern -> pattern.split("/", -1)[1]))
            .filter(segment -> segment.matches("[\\w-]+"))
            .collect(Collectors.toUnmodifiableSet());

    private static final Pattern JSON_RESOURCE =
            Pattern.compile("/(tags|media|posts(/[0-9]+(/comments(/[0-9]+)?)?)?)/?");

    private final Area area;
    private final Access access;
    private final BodyLimit bodyLimit;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable, and so are its elements.
    private final List<Mapping> mappings;

    Route(Area area, Access access, BodyLimit bodyLimit, String... patterns) {
        this.area = area;
        this.access = access;
        this.bodyLimit = bodyLimit;
        this.mappings = Stream.of(patterns).map(Mapping::parse).toList();
    }

    /** It parses the path as Spring MVC does, so that the security rules and the controllers cannot disagree. */
    public static Route of(HttpServletRequest request) {
        return of(request.getMethod(), ServletRequestPathUtils.parse(request).pathWithinApplication());
    }

    /** The path is within the blog, and still percent-encoded. */
    public static Route of(String method, String path) {
        return of(method, PathContainer.parsePath(path));
    }

    private static Route of(String method, PathContainer path) {
        String asked = method.equals("HEAD") ? "GET" : method;
        for (Route route : ALL) {
            for (Mapping mapping : route.mappings) {
                if (mapping.matches(asked, path)) {
                    return route;
                }
            }
        }
        return OTHER_WRITE;
    }

    /** Whether a user's page must not have this slug, because routes begin with it. Numbers belong to the archives. */
    public static boolean isReserved(String slug) {
        return RESERVED_NAMES.contains(slug) || slug.matches("[0-9]+");
    }

    /** Whether the blog always answers this decoded path itself, so that a redirect from it would never be used. */
    public static boolean isBuiltIn(String path) {
        Route route = of("GET", UriUtils.encodePath(path, UTF_8));
        return route.area == Area.DESK
                || route == HEALTH
                || route == ASSET
                || patterns().anyMatch(pattern -> pattern.equals(path) || pattern.equals(path + "/"));
    }

    static Stream<String> patterns() {
        return Stream.of(ALL)
                .flatMap(route -> route.mappings.stream())
                .map(mapping -> mapping.path().getPatternString());
    }

    /** Whether a request for this path that speaks JSON gets the resource at the path with {@code .json}. */
    public static boolean hasJsonForm(String path) {
        return JSON_RESOURCE.matcher(path).matches();
    }

    public static String jsonFormOf(String path) {
        return StringUtils.trimTrailingCharacter(path, '/') + ".json";
    }

    /** Whether a read of this path is an {@link #ASSET}. Unlike {@link #of}, it is quick enough for each cached page. */
    public static boolean isAsset(String path) {
        return path.startsWith(ASSETS);
    }

    /** In the fediverse, the home page also stands for the blog's actor, and a post's page for its article. */
    public boolean hasActivityPubForm(String path) {
        return this == CONTENT || path.equals("/");
    }

    public Area area() {
        return area;
    }

    public Access access() {
        return access;
    }

    public BodyLimit bodyLimit() {
        return bodyLimit;
    }

    /** Whether the page cache may keep the answer, which is then the same for every reader of one language. */
    public boolean isCached() {
        return switch (this) {
            case ASSET, DYNAMIC_PAGE, LIST, FEED, CONTENT -> true;
            default -> false;
        };
    }

    /** Whether the static export follows a link to this route. It removes links to the others. */
    public boolean isExported() {
        return switch (this) {
            case ASSET, MEDIA_FILE, POST_BY_ID, LIST, FEED, CONTENT -> true;
            default -> false;
        };
    }

    /** Each area has a security filter chain of its own. */
    public enum Area {
        READERS,
        DESK,
        API
    }

    /**
     * Who is let in. "In person" leaves out application passwords. If one of those could make or change passwords,
     * revoking it would not end its holder's access.
     */
    public enum Access {
        ANYONE,
        AUTHORS,
        AUTHORS_IN_PERSON,
        ADMINS,
        ADMINS_IN_PERSON
    }

    private record Mapping(@Nullable String method, PathPattern path) {

        static Mapping parse(String pattern) {
            String[] words = pattern.split(" ", 2);
            return new Mapping(
                    words.length == 2 ? words[0] : null,
                    PathPatternParser.defaultInstance.parse(words[words.length - 1]));
        }

        boolean matches(String askedMethod, PathContainer askedPath) {
            return (method == null || method.equals(askedMethod)) && path.matches(askedPath);
        }
    }
}
