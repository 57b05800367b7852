package blog.daybook.security;

import blog.daybook.accounts.Role;
import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.Refusal;
import blog.daybook.platform.Requests;
import blog.daybook.site.Addresses;
import blog.daybook.site.VideoHosts;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.servlet.filter.OrderedHiddenHttpMethodFilter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.AndRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.StringUtils;

@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    private static final String[] FOR_AUTHORS = {
        "/admin",
        "/admin/",
        "/admin/posts/**",
        "/admin/comments/**",
        "/admin/media/**",
        "/admin/trash/**",
        "/admin/editor/**"
    };
    private static final RequestMatcher READERS_FORMS = any(HttpMethod.POST, "/posts/*/comments", "/language");
    private static final RequestMatcher AUTHORS_PAGES =
            any(null, "/admin/**", "/actuator/**", "/posts/new", "/posts/*/edit");
    private static final RequestMatcher OWN_ACCOUNT = any(null, "/admin/profile/**");
    private static final RequestMatcher HEALTH = any(null, "/actuator/health/**");
    private static final RequestMatcher API = any(
            null,
            "/posts.json",
            "/posts/*.json",
            "/posts/*/comments.json",
            "/posts/*/comments/*.json",
            "/tags.json",
            "/media.json");

    private final Addresses addresses;
    private final VideoHosts videoHosts;

    SecurityConfiguration(Addresses addresses, VideoHosts videoHosts) {
        this.addresses = addresses;
        this.videoHosts = videoHosts;
    }

    /** Readers' pages are the same for everyone: this chain ignores the Authorization header and sets no cookie. */
    @Bean
    @Order(1)
    SecurityFilterChain readersChain(HttpSecurity http) {
        return withCommonRules(http)
                .securityMatcher(SecurityConfiguration::isForReaders)
                .csrf(AbstractHttpConfigurer::disable)
                .anonymous(AbstractHttpConfigurer::disable)
                .securityContext(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .exceptionHandling(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.cacheControl(HeadersConfigurer.CacheControlConfig::disable))
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain authorsChain(HttpSecurity http, SignIn signIn) {
        // Before the CSRF filter, so that a wrong password is a 401 whether or not a token came with it.
        return withCommonRules(http)
                .addFilterBefore(signIn.filter(), CsrfFilter.class)
                .csrf(csrf -> csrf.csrfTokenRepository(tokensInACookie())
                        .requireCsrfProtectionMatcher(SecurityConfiguration::isAuthorsForm))
                .exceptionHandling(failures ->
                        failures.authenticationEntryPoint(signIn).accessDeniedHandler(SecurityConfiguration::deny))
                .authorizeHttpRequests(requests -> requests.requestMatchers(
                                any(HttpMethod.POST, "/posts/*/comments.json"),
                                new AndRequestMatcher(API, Requests::isRead))
                        .permitAll()
                        .requestMatchers(any(null, "/admin/profile/**", "/admin/accounts/**"))
                        .access((who, request) ->
                                new AuthorizationDecision(mayManageAccounts(who.get(), request.getRequest())))
                        .requestMatchers(any(null, FOR_AUTHORS))
                        .authenticated()
                        .requestMatchers(any(null, "/admin/**", "/actuator/**"))
                        .hasRole(Role.ADMIN.name())
                        .anyRequest()
                        .authenticated())
                .build();
    }

    /** Timing each filter would cost more than most of them do. */
    @Bean
    SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    /** Old blogs have addresses with a literal percent sign, which no rule here looks at. */
    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowUrlEncodedPercent(true);
        return firewall;
    }

    /** After the security filters: it reads the body, and they must see the method that was really sent. */
    @Bean
    OrderedHiddenHttpMethodFilter hiddenHttpMethodFilter() {
        OrderedHiddenHttpMethodFilter filter = new OrderedHiddenHttpMethodFilter() {
            @Override
            protected boolean shouldNotFilter(HttpServletRequest request) {
                return !StringUtils.startsWithIgnoreCase(
                        request.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE);
            }
        };
        filter.setOrder(0);
        return filter;
    }

    private HttpSecurity withCommonRules(HttpSecurity http) {
        return http.addFilterAfter(new CrossSiteGuard(addresses), HeaderWriterFilter.class)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.contentSecurityPolicy(
                                policy -> policy.policyDirectives(contentSecurityPolicy()))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.STRICT_ORIGIN_WHEN_CROSS_ORIGIN))
                        .frameOptions(HeadersConfigurer.FrameOptionsConfig::sameOrigin)
                        .xssProtection(HeadersConfigurer.XXssConfig::disable)
                        .httpStrictTransportSecurity(
                                hsts -> hsts.includeSubDomains(false).requestMatcher(request -> addresses.isSecure())));
    }

    /** Posts may carry inline styles and pictures from anywhere; nothing may carry a script. */
    private String contentSecurityPolicy() {
        return "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src * data:; media-src *; "
                + "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'; frame-src 'self' "
                + String.join(" ", new TreeSet<>(videoHosts.videoHosts()));
    }

    private CookieCsrfTokenRepository tokensInACookie() {
        CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
        tokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax").secure(addresses.isSecure()));
        return tokens;
    }

    private static boolean isForReaders(HttpServletRequest request) {
        if (request.getDispatcherType() == DispatcherType.ERROR) {
            return true;
        }
        if (!Requests.isRead(request)) {
            return READERS_FORMS.matches(request);
        }
        return !API.matches(request) && (!AUTHORS_PAGES.matches(request) || HEALTH.matches(request));
    }

    /** A form can only POST, and without credentials there is nothing to forge. The guard covers the rest. */
    private static boolean isAuthorsForm(HttpServletRequest request) {
        return request.getMethod().equals("POST") && !Requests.path(request).endsWith(".json") && SignIn.hasHappened();
    }

    /** An application password cannot make or change passwords, or revoking it would not end its holder's access. */
    private static boolean mayManageAccounts(@Nullable Authentication authentication, HttpServletRequest request) {
        return authentication != null
                && authentication.getPrincipal() instanceof SignedIn who
                && !who.byAppPassword()
                && (who.isAdmin() || OWN_ACCOUNT.matches(request));
    }

    private static void deny(
            HttpServletRequest request,
            HttpServletResponse response,
            org.springframework.security.access.AccessDeniedException cause)
            throws IOException {
        String key = cause instanceof CsrfException ? "error.token" : "error.403.text";
        Requests.refuse(request, response, new Refusal(HttpStatus.FORBIDDEN, key, 0));
    }

    private static RequestMatcher any(@Nullable HttpMethod method, String... patterns) {
        return new OrRequestMatcher(Arrays.stream(patterns)
                .<RequestMatcher>map(pattern -> PathPatternRequestMatcher.pathPattern(method, pattern))
                .toList());
    }
}
