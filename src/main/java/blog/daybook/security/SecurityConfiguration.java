package blog.daybook.security;

import static org.springframework.security.core.authority.FactorGrantedAuthority.PASSWORD_AUTHORITY;

import blog.daybook.platform.Requests;
import blog.daybook.routes.Route;
import blog.daybook.routes.Route.Access;
import blog.daybook.routes.Route.Area;
import blog.daybook.site.Addresses;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.servlet.filter.OrderedHiddenHttpMethodFilter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.DelegatingAuthenticationEntryPoint;
import org.springframework.security.web.authentication.www.BasicAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.header.writers.StaticHeadersWriter;
import org.springframework.security.web.util.matcher.DispatcherTypeRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.StringUtils;

/** One filter chain for each {@link Area}. {@link Route} says where a request belongs, and who may make it. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class SecurityConfiguration {

    private final SecurityErrors errors = new SecurityErrors();
    private final BasicAuthenticationManager authenticationManager;
    private final SessionCookies sessionCookies;
    private final Addresses addresses;
    private final ContentSecurityPolicy contentSecurityPolicy;

    SecurityConfiguration(
            BasicAuthenticationManager authenticationManager,
            SessionCookies sessionCookies,
            Addresses addresses,
            ContentSecurityPolicy contentSecurityPolicy) {
        this.authenticationManager = authenticationManager;
        this.sessionCookies = sessionCookies;
        this.addresses = addresses;
        this.contentSecurityPolicy = contentSecurityPolicy;
    }

    /** Readers' pages are the same for everyone, so this chain ignores credentials and sets no cookie. */
    @Bean
    @Order(1)
    SecurityFilterChain readersChain(HttpSecurity http) {
        return withCommonRules(http)
                .securityMatchers(matchers -> matchers.requestMatchers(
                        new DispatcherTypeRequestMatcher(DispatcherType.ERROR), in(Area.READERS)))
                .anonymous(AbstractHttpConfigurer::disable)
                .securityContext(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .exceptionHandling(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.cacheControl(HeadersConfigurer.CacheControlConfig::disable))
                .build();
    }

    /** Scripts send no CSRF token. {@link CrossSiteFilter} stops other sites from using a browser's saved password. */
    @Bean
    @Order(2)
    SecurityFilterChain apiChain(HttpSecurity http) {
        return withAuthentication(withCommonRules(http))
                .securityMatcher(in(Area.API))
                .build();
    }

    /**
     * The CSRF filter comes last, and not where {@code csrf()} would put it. It reads the body, which may be an upload
     * of 2 GB, so the sender must have been let in first. A wrong password is then also a 401 with or without a token.
     */
    @Bean
    @Order(3)
    SecurityFilterChain deskChain(HttpSecurity http) {
        return withAuthentication(withCommonRules(http))
                .addFilterAfter(csrfFilter(), AuthorizationFilter.class)
                // Jetty adds Expires when it sets the token's cookie, and Spring then leaves out its own Cache-Control.
                .headers(headers ->
                        headers.addHeaderWriter(new StaticHeadersWriter(HttpHeaders.CACHE_CONTROL, "no-store")))
                .build();
    }

    /** Timing each filter would cost more than most of the filters do. */
    @Bean
    SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    /** Old blogs have addresses with a literal percent sign. No route's pattern contains one. */
    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowUrlEncodedPercent(true);
        return firewall;
    }

    /** It runs after the security filters, because it reads the body and they must see the method that was sent. */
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
        return http.addFilterAfter(new CrossSiteFilter(addresses), HeaderWriterFilter.class)
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.contentSecurityPolicy(
                                policy -> policy.policyDirectives(contentSecurityPolicy.directives()))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.STRICT_ORIGIN_WHEN_CROSS_ORIGIN))
                        .frameOptions(HeadersConfigurer.FrameOptionsConfig::sameOrigin)
                        .xssProtection(HeadersConfigurer.XXssConfig::disable)
                        .httpStrictTransportSecurity(
                                hsts -> hsts.includeSubDomains(false).requestMatcher(request -> addresses.isSecure())));
    }

    private HttpSecurity withAuthentication(HttpSecurity http) {
        SecurityContextRepository contexts = new RequestAttributeSecurityContextRepository();
        AuthenticationEntryPoint pageOrChallenge = DelegatingAuthenticationEntryPoint.builder()
                .addEntryPointFor(new SignInPageEntryPoint(addresses, csrfTokens()), SessionCookies::hasUsedThePage)
                .defaultEntryPoint(errors)
                .build();
        return http.authenticationManager(authenticationManager)
                .addFilterBefore(
                        new SessionAuthenticationFilter(sessionCookies, contexts), BasicAuthenticationFilter.class)
                .httpBasic(basic -> basic.authenticationEntryPoint(errors).withObjectPostProcessor(new EitherCharset()))
                .securityContext(context -> context.securityContextRepository(contexts))
                .exceptionHandling(failures ->
                        failures.authenticationEntryPoint(pageOrChallenge).accessDeniedHandler(errors))
                .authorizeHttpRequests(requests -> requests.requestMatchers(openTo(Access.ANYONE))
                        .permitAll()
                        .requestMatchers(openTo(Access.AUTHORS))
                        .authenticated()
                        .requestMatchers(openTo(Access.AUTHORS_IN_PERSON))
                        .hasAuthority(PASSWORD_AUTHORITY)
                        .requestMatchers(openTo(Access.ADMINS))
                        .hasRole("ADMIN")
                        .requestMatchers(openTo(Access.ADMINS_IN_PERSON))
                        .hasAllAuthorities("ROLE_ADMIN", PASSWORD_AUTHORITY)
                        .anyRequest()
                        .denyAll());
    }

    /** Only a POST needs the token, because a form can send no other write. */
    private CsrfFilter csrfFilter() {
        CsrfFilter filter = new CsrfFilter(csrfTokens());
        filter.setRequireCsrfProtectionMatcher(request ->
                request.getMethod().equals("POST") && !Requests.path(request).endsWith(".json"));
        filter.setAccessDeniedHandler(errors);
        return filter;
    }

    /** A token outlives a session, so that a form in another tab can still be sent after signing in again. */
    private CookieCsrfTokenRepository csrfTokens() {
        CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
        tokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax").secure(addresses.isSecure()));
        return tokens;
    }

    private static RequestMatcher in(Area area) {
        return request -> Route.of(request).area() == area;
    }

    private static RequestMatcher openTo(Access access) {
        return request -> Route.of(request).access() == access;
    }

    /** {@code httpBasic()} has no option for the converter. */
    private static final class EitherCharset implements ObjectPostProcessor<BasicAuthenticationFilter> {

        @Override
        public <F extends BasicAuthenticationFilter> F postProcess(F filter) {
            filter.setAuthenticationConverter(new BasicHeaderConverter());
            return filter;
        }
    }
}
