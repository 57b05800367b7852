package blog.daybook.security;

import blog.daybook.accounts.sessions.Session;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.security.core.authority.FactorGrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.web.filter.OncePerRequestFilter;

/** Authenticates a request by its session cookie. The {@link Session} becomes the authentication's details. */
final class SessionAuthenticationFilter extends OncePerRequestFilter {

    private final SessionCookies cookies;
    private final SecurityContextRepository contexts;

    SessionAuthenticationFilter(SessionCookies cookies, SecurityContextRepository contexts) {
        this.cookies = cookies;
        this.contexts = contexts;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        cookies.use(request).ifPresent(session -> {
            SecurityContext context = SecurityContextHolder.createEmptyContext();
            context.setAuthentication(authenticationOf(session));
            SecurityContextHolder.setContext(context);
            contexts.saveContext(context, request, response);
        });
        chain.doFilter(request, response);
    }

    private static PreAuthenticatedAuthenticationToken authenticationOf(Session session) {
        var authentication = new PreAuthenticatedAuthenticationToken(
                session.account(),
                null,
                List.of(
                        new SimpleGrantedAuthority("ROLE_" + session.account().role()),
                        FactorGrantedAuthority.fromAuthority(FactorGrantedAuthority.PASSWORD_AUTHORITY)));
        authentication.setDetails(session);
        return authentication;
    }
}
