package blog.daybook.security;

import blog.daybook.routes.Route;
import blog.daybook.text.Decoding;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.AuthenticationConverter;
import org.springframework.util.StringUtils;

/** Reads the Authorization header. Spring's converter takes one charset, but browsers send UTF-8 and scripts Latin-1. */
final class BasicHeaderConverter implements AuthenticationConverter {

    private static final String SCHEME = "Basic ";

    /** A browser may go on sending an old password. That must not spoil its session, or keep it from the page. */
    @Override
    public @Nullable Authentication convert(HttpServletRequest request) {
        if (SecurityContextHolder.getContext().getAuthentication() != null || Route.of(request) == Route.SIGN_IN) {
            return null;
        }
        UsernamePasswordAuthenticationToken token = read(request.getHeader(HttpHeaders.AUTHORIZATION));
        if (token != null) {
            token.setDetails(SignInThrottle.Client.of(request, token.getName()));
        }
        return token;
    }

    static @Nullable UsernamePasswordAuthenticationToken read(@Nullable String header) {
        if (header == null || !StringUtils.startsWithIgnoreCase(header, SCHEME)) {
            return null;
        }
        try {
            byte[] bytes =
                    Base64.getDecoder().decode(header.substring(SCHEME.length()).strip());
            String[] pair = Decoding.decode(bytes).split(":", 2);
            return UsernamePasswordAuthenticationToken.unauthenticated(pair[0], pair.length == 2 ? pair[1] : "");
        } catch (IllegalArgumentException e) {
            throw new BadCredentialsException("Not Base64", e);
        }
    }
}
