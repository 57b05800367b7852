package blog.daybook.security;

import blog.daybook.platform.Refusal;
import blog.daybook.platform.Requests;
import blog.daybook.platform.UnsentForm;
import blog.daybook.routes.Route;
import blog.daybook.routes.SignInPage;
import blog.daybook.site.Addresses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;

/** Answers a browser that has used the sign-in page and has no session now. It never gets the Basic challenge. */
final class SignInPageEntryPoint implements AuthenticationEntryPoint {

    private final Addresses addresses;
    private final CsrfTokenRepository tokens;

    SignInPageEntryPoint(Addresses addresses, CsrfTokenRepository tokens) {
        this.addresses = addresses;
        this.tokens = tokens;
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        Route route = Route.of(request);
        boolean wantsAPage = route.area() == Route.Area.DESK && !Requests.speaksJson(request);
        // A stranger's file is never read. The form that sent it is at the same address.
        if (wantsAPage && (Requests.isRead(request) || isUpload(request, route))) {
            response.setStatus(HttpStatus.SEE_OTHER.value());
            response.setHeader(HttpHeaders.LOCATION, addresses.subPath() + SignInPage.leadingBackTo(request));
            return;
        }
        if (wantsAPage && !route.bodyLimit().isForFiles()) {
            UnsentForm.of(request).ifPresent(form -> offerAgain(form, request, response));
        }
        // A 401 must name a scheme. Browsers do not know this one, so they show no password box.
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Cookie realm=\"Daybook\"");
        Requests.refuse(request, response, new Refusal(HttpStatus.UNAUTHORIZED, "error.sessionEnded", 0));
    }

    private static boolean isUpload(HttpServletRequest request, Route route) {
        return route.bodyLimit().isForFiles() && Requests.isMultipart(request);
    }

    /** The form needs a token that is valid now, and the CSRF filter does not run for a request that is refused. */
    private void offerAgain(UnsentForm form, HttpServletRequest request, HttpServletResponse response) {
        CsrfToken loaded = tokens.loadDeferredToken(request, response).get();
        new XorCsrfTokenRequestAttributeHandler().handle(request, response, () -> loaded);
        request.setAttribute(UnsentForm.class.getName(), form);
    }
}
