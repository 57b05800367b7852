package blog.daybook.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

/**
 * Holds every route to its line in src/test/resources/routes, for a reader, the author, another author and an admin,
 * both with HTTP Basic and with the sign-in page.
 */
class RouteAccessTest extends BlogTest {

    private static final List<String> RANKS = List.of("all", "authors", "owner", "admins");

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mappings;

    @Autowired
    private TransactionTemplate transactions;

    @Test
    void everyRouteHasALine() throws IOException {
        List<String> mapped = mappings.getHandlerMethods().keySet().stream()
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .flatMap(pattern -> mapping.getMethodsCondition().getMethods().stream()
                                .map(method -> method + " " + shape(pattern))))
                .distinct()
                .toList();

        assertThat(routes().stream()
                        .map(route -> route.method() + " " + shape(route.path()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(mapped);
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> eachRouteLetsInWhomItShouldWithBasic() throws IOException {
        return checkEachRoute(false);
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> eachRouteLetsInWhomItShouldWithASession() throws IOException {
        return checkEachRoute(true);
    }

    /** Reads change nothing, so they come first and share one blog. Each write gets a new one. */
    private Stream<DynamicTest> checkEachRoute(boolean onThePage) throws IOException {
        Map<String, Object> shared = newBlog(onThePage);
        return routes().stream()
                .sorted(Comparator.comparing(route -> !route.isRead()))
                .map(route -> DynamicTest.dynamicTest(
                        route.toString(), () -> check(route, route.isRead() ? shared : newBlog(onThePage), onThePage)));
    }

    private void check(Line route, Map<String, Object> ids, boolean onThePage) {
        int needed = RANKS.indexOf(route.who());
        assertThat(needed).isNotNegative();
        for (int rank = 0; rank < RANKS.size(); rank++) {
            Reply reply = route.send(List.of(reader, bob, ada, admin).get(rank), ids);
            if (rank >= needed) {
                assertThat(reply.status())
                        .as(RANKS.get(rank))
                        .isNotIn(401, 403, 405)
                        .isLessThan(500);
                assertThat(route.who().equals("all") || !leadsToSignIn(reply))
                        .as(RANKS.get(rank))
                        .isTrue();
            } else if (rank > 0) {
                reply.expect(403);
            } else if (!onThePage || !leadsToSignIn(reply)) {
                reply.expect(401);
            }
        }
    }

    private static boolean leadsToSignIn(Reply reply) {
        return reply.status() == 303 && reply.location().startsWith("/admin/sign-in");
    }

    /** On the page, the reader is a browser that still sends the cookie of an admin's session that has ended. */
    private Map<String, Object> newBlog(boolean onThePage) {
        Map<String, Object> ids = newBlog();
        if (onThePage) {
            reader = signedIn("admin");
            transactions.executeWithoutResult(
                    transaction -> jdbc.sql("delete from sessions").update());
            admin = signedIn("admin");
            ada = signedIn("ada");
            bob = signedIn("bob");
        }
        return ids;
    }

    /** Returns the ids that stand for the placeholders in the lines. */
    private Map<String, Object> newBlog() {
        startAfresh();
        JsonNode post = publish("A post of Ada", "tags", List.of("Tea"));
        return Map.of(
                "post",
                id(post),
                "comment",
                id(comment(post, "Hello")),
                "revision",
                only("revisions"),
                "tag",
                only("tags"),
                "media",
                id(ada.upload("/media.json", "a.pdf", "%PDF-".getBytes(UTF_8)).json()),
                "account",
                jdbc.sql("select id from authors where username = 'bob'")
                        .query(Long.class)
                        .single());
    }

    private long only(String table) {
        return jdbc.sql("select id from " + table).query(Long.class).single();
    }

    private static String shape(String pattern) {
        return pattern.replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "{}");
    }

    private static List<Line> routes() throws IOException {
        List<Line> routes = new ArrayList<>();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath:routes/*.txt")) {
            file.getContentAsString(UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\\s+"))
                    .forEach(words ->
                            routes.add(new Line(words[0], words[1], words[2], words.length > 3 ? words[3] : "")));
        }
        return routes;
    }

    private record Line(String method, String path, String who, String form) {

        boolean isRead() {
            return method.equals("GET");
        }

        Reply send(Visitor visitor, Map<String, Object> ids) {
            String address = filled(path, ids);
            if (isRead()) {
                return visitor.get(address + (form.isEmpty() ? "" : "?" + filled(form, ids)));
            }
            Object[] fields = form.isEmpty() ? new Object[0] : filled(form, ids).split("[=&]");
            if (path.endsWith(".json")) {
                return visitor.json(method, address, fields);
            }
            return visitor.submit(
                    address,
                    Stream.concat(Stream.of(fields), Stream.of("_method", method))
                            .toArray());
        }

        private static String filled(String text, Map<String, Object> ids) {
            return java.util.regex.Pattern.compile("\\{([^}]*)}")
                    .matcher(text)
                    .replaceAll(name -> String.valueOf(ids.getOrDefault(name.group(1), name.group(1))));
        }
    }
}
