package blog.daybook.routes;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.routes.Route.Area;
import blog.daybook.testing.BlogTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Holds what the controllers map to what {@link Route} describes. */
@Tag("h2-only")
class ControllerMappingsTest extends BlogTest {

    private static final Pattern VARIABLE = Pattern.compile("\\{(?:[^{}]|\\{[^{}]*})*}");

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping handlers;

    @Test
    void everyMappingLiesInTheAreaOfItsController() {
        assertThat(mappings())
                .isNotEmpty()
                .allSatisfy(mapping -> assertThat(mapping.route().area()).isEqualTo(mapping.expectedArea()));
    }

    @Test
    void noMappingHidesAUsersPage() {
        assertThat(mappings())
                .filteredOn(mapping -> !mapping.pattern().startsWith("/{"))
                .allSatisfy(mapping -> {
                    assertThat(mapping.route()).as("Route must name it").isNotEqualTo(Route.CONTENT);
                    String first = mapping.sample().split("/", -1)[1];
                    boolean couldBeASlug = first.matches("[\\w-]+");
                    assertThat(couldBeASlug && !Route.isReserved(first))
                            .as("It takes /%s/", first)
                            .isFalse();
                });
    }

    /** A form is checked as the POST that it is, and only then does {@code _method} make it another write. */
    @Test
    void aFormCannotReachAWriteThatItsSenderMayNotMake() {
        assertThat(mappings())
                .filteredOn(mapping -> Set.of("PUT", "PATCH", "DELETE").contains(mapping.method()))
                .isNotEmpty()
                .allSatisfy(
                        mapping -> assertThat(Route.of("POST", mapping.sample()).access())
                                .isEqualTo(mapping.route().access()));
    }

    private List<Mapping> mappings() {
        List<Mapping> all = new ArrayList<>();
        handlers.getHandlerMethods().forEach((mapping, handler) -> {
            Set<RequestMethod> methods = mapping.getMethodsCondition().getMethods();
            for (RequestMethod method : methods.isEmpty() ? Set.of(RequestMethod.GET) : methods) {
                mapping.getPatternValues().forEach(pattern -> all.add(new Mapping(method.name(), pattern, handler)));
            }
        });
        return all;
    }

    private record Mapping(String method, String pattern, HandlerMethod handler) {

        String sample() {
            return VARIABLE.matcher(pattern).replaceAll("1");
        }

        Route route() {
            return Route.of(method, sample());
        }

        /** A package that is not named here may have controllers for both readers and the desk. */
        Area expectedArea() {
            return switch (handler.getBeanType().getPackageName().split("\\.")[2]) {
                case "api" -> Area.API;
                case "reading" -> Area.READERS;
                case "writing", "admin", "signin" -> Area.DESK;
                default -> pattern.startsWith("/admin") ? Area.DESK : Area.READERS;
            };
        }
    }
}
