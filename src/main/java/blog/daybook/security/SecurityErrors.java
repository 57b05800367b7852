package blog.daybook.security;

import blog.daybook.platform.Refusal;
import blog.daybook.platform.Requests;
import blog.daybook.routes.SignInPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.InternalAuthenticationServiceException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.csrf.CsrfException;

/** Hands Spring Security's refusals to the error pages, which add the Basic challenge to a 401. */
final class SecurityErrors implements AuthenticationEntryPoint, AccessDeniedHandler {

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        if (failure instanceof InternalAuthenticationServiceException) {
            // A database that is away must not look like a wrong password.
            throw failure;
        }
        if (failure.getCause() instanceof Refusal throttled) {
            Requests.refuse(request, response, throttled);
        } else {
            if (Requests.isRead(request)) {
                request.setAttribute(SignInPage.class.getName(), SignInPage.leadingBackTo(request));
            }
            response.sendError(HttpStatus.UNAUTHORIZED.value());
        }
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denial)
            throws IOException {
        String key = denial instanceof CsrfException ? "error.token" : "error.403.text";
        Requests.refuse(request, response, new Refusal(HttpStatus.FORBIDDEN, key, 0));
    }
}
