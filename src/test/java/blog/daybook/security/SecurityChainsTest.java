package blog.daybook.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.BDDMockito.given;

import blog.daybook.accounts.AccountDetails;
import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.accounts.NormalizingPasswordEncoder;
import blog.daybook.accounts.Role;
import blog.daybook.accounts.SignedIn;
import blog.daybook.accounts.sessions.Sessions;
import blog.daybook.site.Addresses;
import blog.daybook.site.VideoHosts;
import java.nio.charset.Charset;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The filter chains alone, without a server or a database, in front of a handler that accepts every request. */
@WebMvcTest
@ContextConfiguration(
        classes = {
            SecurityConfiguration.class,
            BasicAuthenticationManager.class,
            SignInThrottle.class,
            SessionCookies.class,
            ContentSecurityPolicy.class,
            NormalizingPasswordEncoder.class,
            SecurityChainsTest.AcceptEverything.class
        })
class SecurityChainsTest {

    private static final String PASSWORD = "caf\u00e9 cr\u00e8me";
    private static final String LONGEST = "x".repeat(72);

    @Autowired
    private MockMvcTester mvc;

    @MockitoBean
    private AccountDetailsService accounts;

    @MockitoBean
    private Addresses addresses;

    @MockitoBean
    private Sessions sessions;

    @MockitoBean
    private Clock clock;

    @BeforeEach
    void addAccounts() {
        given(accounts.loadUserByUsername("ada")).willAnswer(call -> admin(PASSWORD));
        given(accounts.loadUserByUsername("long")).willAnswer(call -> admin(LONGEST));
        given(accounts.findByAppPassword("ada", "for-scripts")).willReturn(Optional.of(admin("unused")));
    }

    @Test
    void aPasswordMayArriveInEitherCharsetAndEitherComposition() {
        assertThat(get("/admin/", "ada:" + PASSWORD, UTF_8)).hasStatusOk();
        assertThat(get("/admin/", "ada:" + PASSWORD, ISO_8859_1)).hasStatusOk();
        assertThat(get("/admin/", "ada:cafe\u0301 cre\u0300me", UTF_8)).hasStatusOk();
        assertThat(get("/admin/", "ada:cafe creme", UTF_8)).hasStatus(401);
    }

    @Test
    void whatBcryptWouldCutOffStillCounts() {
        assertThat(get("/admin/", "long:" + LONGEST, UTF_8)).hasStatusOk();
        assertThat(get("/admin/", "long:" + LONGEST + "y", UTF_8)).hasStatus(401);
    }

    @Test
    void anAppPasswordOpensEverythingButAccounts() {
        assertThat(get("/admin/settings", "ada:for-scripts", UTF_8)).hasStatusOk();
        for (String path : List.of("/admin/profile", "/admin/accounts")) {
            assertThat(get(path, "ada:for-scripts", UTF_8)).hasStatus(403);
            assertThat(get(path, "ada:" + PASSWORD, UTF_8)).hasStatusOk();
        }
    }

    @Test
    void onlyTheDeskAsksForATokenAndOnlyOnceThePasswordIsRight() {
        assertThat(post("/posts.json", "ada:" + PASSWORD)).hasStatusOk();
        assertThat(post("/posts", "ada:" + PASSWORD)).hasStatus(403);
        assertThat(post("/posts", "ada:wrong")).hasStatus(401);
        assertThat(post("/posts/1/comments", "ada:wrong")).hasStatusOk();
    }

    @Test
    void signingInMakesNoSession() {
        assertThat(get("/admin/", "ada:" + PASSWORD, UTF_8).getRequest().getSession(false))
                .isNull();
    }

    @Test
    void aDatabaseThatIsAwayIsNotTakenForAWrongPassword() {
        var outage = new DataAccessResourceFailureException("The database is away");
        given(accounts.loadUserByUsername("bob")).willThrow(outage);

        assertThat(get("/admin/", "bob:anything", UTF_8)).failure().hasRootCause(outage);
    }

    private MvcTestResult get(String path, String credentials, Charset charset) {
        return mvc.get()
                .uri(path)
                .header(HttpHeaders.AUTHORIZATION, basic(credentials, charset))
                .exchange();
    }

    private MvcTestResult post(String path, String credentials) {
        return mvc.post()
                .uri(path)
                .header(HttpHeaders.AUTHORIZATION, basic(credentials, UTF_8))
                .exchange();
    }

    private static String basic(String credentials, Charset charset) {
        return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(charset));
    }

    private static AccountDetails admin(String password) {
        return new AccountDetails(
                new SignedIn(1, "ada", "Ada", Role.ADMIN),
                "{bcrypt}" + new BCryptPasswordEncoder(4).encode(password),
                0,
                false);
    }

    @EnableConfigurationProperties({RateLimits.class, VideoHosts.class})
    static class AcceptEverything {

        @Bean
        RouterFunction<ServerResponse> everything() {
            return RouterFunctions.route(
                    RequestPredicates.all(), request -> ServerResponse.ok().build());
        }
    }
}
