package blog.daybook.routes;

import blog.daybook.platform.Requests;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.util.StringUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * The kinds of route. A request belongs to the first one that matches it. A pattern may start with {@code GET}, which
 * includes HEAD, or with {@code POST}; otherwise it takes every method.
 */
public enum Route {
    HEALTH(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /actuator/health/**"),
    MONITORING(Area.DESK, Access.ADMINS, BodyLimit.TEXT, "/actuator/**"),

    OWN_ACCOUNT(Area.DESK, Access.AUTHORS_IN_PERSON, BodyLimit.TEXT, "/admin/profile/**"),
    ACCOUNTS(Area.DESK, Access.ADMINS_IN_PERSON, BodyLimit.TEXT, "/admin/accounts/**"),
    MEDIA_LIBRARY(Area.DESK, Access.AUTHORS, BodyLimit.UPLOAD, "/admin/media/**"),
    IMPORT(Area.DESK, Access.ADMINS, BodyLimit.IMPORT, "/admin/import/**"),
    WRITING(
            Area.DESK,
            Access.AUTHORS,
            BodyLimit.TEXT,
            "/admin",
            "/admin/",
            "/admin/posts/**",
            "/admin/comments/**",
            "/admin/trash/**",
            "/admin/editor/**",
            "/posts/new",
            "/posts/*/edit"),
    DOWNLOAD(
            Area.DESK,
            Access.ADMINS,
            BodyLimit.TEXT,
            "GET /admin/backup.zip",
            "GET /admin/backups/*",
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

    READER_FORM(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "POST /posts/*/comments", "POST /language"),
    MEDIA_FILE(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /media/**"),
    ASSET(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /assets/**"),
    /** Like a page, but never cached. */
    UNCACHED_PAGE(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /posts/{id}/**"),
    /** The same for every reader of one language, and so kept in the page cache. */
    PAGE(Area.READERS, Access.ANYONE, BodyLimit.COMMENT, "GET /**"),

    /** A write that nothing above has opened to readers is for authors. */
    OTHER_WRITE(Area.DESK, Access.AUTHORS, BodyLimit.TEXT, "/**");

    private static final Route[] ALL = values();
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

    public static Route of(HttpServletRequest request) {
        return of(request.getMethod(), Requests.path(request));
    }

    /** The path is within the blog, and still percent-encoded. */
    public static Route of(String method, String path) {
        String asked = method.equals("HEAD") ? "GET" : method;
        PathContainer parsed = PathContainer.parsePath(path);
        for (Route route : ALL) {
            for (Mapping mapping : route.mappings) {
                if (mapping.matches(asked, parsed)) {
                    return route;
                }
            }
        }
        return OTHER_WRITE;
    }

    /** Whether a request for this path that speaks JSON gets the resource at the path with {@code .json}. */
    public static boolean hasJsonForm(String path) {
        return JSON_RESOURCE.matcher(path).matches();
    }

    public static String jsonFormOf(String path) {
        return StringUtils.trimTrailingCharacter(path, '/') + ".json";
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

    public boolean isCached() {
        return this == PAGE || this == ASSET;
    }

    /** Each area has a security filter chain of its own. */
    public enum Area {
        READERS,
        DESK,
        API
    }

    /** Who is let in. "In person" leaves out application passwords. */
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
