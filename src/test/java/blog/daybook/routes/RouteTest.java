package blog.daybook.routes;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.routes.Route.Access;
import blog.daybook.routes.Route.Area;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTest {

    /** Somebody may already have a page under any other name, and a route there would hide it. */
    @Test
    void routesTakeNoFirstSegmentBeyondThoseOfTheFirstRelease() {
        assertThat(Route.patterns().map(pattern -> pattern.split("/", -1)[1]).filter(Route::isReserved))
                .isSubsetOf(
                        "-",
                        "actuator",
                        "admin",
                        "archive",
                        "assets",
                        "authors",
                        "comments",
                        "error",
                        "language",
                        "media",
                        "posts",
                        "preview",
                        "search",
                        "tags");
    }

    @ParameterizedTest
    @CsvSource({
        "admin, true",
        "error, true",
        "feed, true",
        "2025, true",
        "about, false",
        "posts.json, false",
        "'', false"
    })
    void aSlugIsReservedIfRoutesBeginWithIt(String slug, boolean reserved) {
        assertThat(Route.isReserved(slug)).isEqualTo(reserved);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            HEAD,    /about/,                READERS, ANYONE
            GET,     /actuator/health,       READERS, ANYONE
            GET,     /actuator/prometheus,   DESK,    ADMINS
            GET,     /%61dmin/settings,      DESK,    ADMINS
            GET,     /admin/not-yet-written, DESK,    ADMINS
            POST,    /-/not-yet-written,     DESK,    AUTHORS
            OPTIONS, /posts.json,            API,     AUTHORS
            """)
    void whatIsNotListedFallsOnTheSafeSide(String method, String path, Area area, Access access) {
        assertThat(Route.of(method, path))
                .extracting(Route::area, Route::access)
                .containsExactly(area, access);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            /,          true
            /archive,   true
            /feed.xml,  true
            /admin/old, true
            /assets/a,  true
            /?p=1,      false
            /tags/old,  false
            /posts/old, false
            /media/old, false
            /100% tea,  false
            """)
    void anOldAddressMayLieBesideTheBuiltInOnes(String path, boolean builtIn) {
        assertThat(Route.isBuiltIn(path)).isEqualTo(builtIn);
    }
}
