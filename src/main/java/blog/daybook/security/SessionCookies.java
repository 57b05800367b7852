package blog.daybook.security;

import blog.daybook.accounts.CredentialsVersion;
import blog.daybook.accounts.sessions.Device;
import blog.daybook.accounts.sessions.Session;
import blog.daybook.accounts.sessions.Sessions;
import blog.daybook.server.CredentialsCheck;
import blog.daybook.site.Addresses;
import blog.daybook.text.Secrets;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.web.util.WebUtils;

/** Ties a browser to its session. Every request looks the session up, so one that has ended is void on all nodes at once. */
@Component
public class SessionCookies implements CredentialsCheck {

    private static final Logger LOG = LoggerFactory.getLogger(SessionCookies.class);

    private static final String SESSION = "daybook_session";

    /** It outlives the session, and only says that this browser wants the page and not a Basic challenge. */
    private static final String USES_PAGE = "daybook_sign_in";

    private static final Duration USES_PAGE_LIFE = Duration.ofDays(400);
    private static final Duration USE_RECORDED_EVERY = Duration.ofHours(1);

    /** The digests of secrets that were valid lately. They decide only in which queue a request waits. */
    private final Cache<String, Boolean> latelyValid = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    private final Sessions sessions;
    private final Addresses addresses;
    private final Clock clock;

    SessionCookies(Sessions sessions, Addresses addresses, Clock clock) {
        this.sessions = sessions;
        this.addresses = addresses;
        this.clock = clock;
    }

    /** Gives the browser a new session in place of any that it had. */
    public void start(
            CredentialsVersion credentials,
            boolean awaitingCode,
            HttpServletRequest request,
            HttpServletResponse response) {
        endStoredSession(request);
        Device device = Device.of(request.getHeader(HttpHeaders.USER_AGENT), request.getRemoteAddr());
        set(SESSION, sessions.start(credentials, awaitingCode, device), Sessions.LONGEST_LIFE, request, response);
        set(USES_PAGE, "page", USES_PAGE_LIFE, request, response);
    }

    public void end(HttpServletRequest request, HttpServletResponse response) {
        endStoredSession(request);
        set(SESSION, "", Duration.ZERO, request, response);
    }

    /** The browser's session, which may still await its code. */
    public Optional<Session> find(HttpServletRequest request) {
        return secretIn(request).flatMap(sessions::find);
    }

    /** The session that lets this request in. */
    Optional<Session> use(HttpServletRequest request) {
        Optional<Session> session = find(request).filter(found -> !found.awaitingCode());
        secretIn(request).map(Secrets::sha256).ifPresent(digest -> {
            if (session.isPresent()) {
                latelyValid.put(digest, true);
            } else {
                latelyValid.invalidate(digest);
            }
        });
        session.filter(found -> found.lastUsedAt().plus(USE_RECORDED_EVERY).isBefore(clock.instant()))
                .ifPresent(this::recordUse);
        return session;
    }

    static boolean hasUsedThePage(HttpServletRequest request) {
        return WebUtils.getCookie(request, USES_PAGE) != null
                || secretIn(request).isPresent();
    }

    /** A browser whose session has ended is unchecked too, so that its form is read and can be given back. */
    @Override
    public Verdict check(Request request) {
        if (!request.getHeaders().contains(HttpHeader.COOKIE)) {
            return Verdict.NONE;
        }
        Verdict verdict = Verdict.NONE;
        for (HttpCookie cookie : Request.getCookies(request)) {
            boolean isSession = cookie.getName().equals(SESSION);
            if (isSession && latelyValid.getIfPresent(Secrets.sha256(cookie.getValue())) != null) {
                return Verdict.RIGHT;
            }
            if (isSession || cookie.getName().equals(USES_PAGE)) {
                verdict = Verdict.UNCHECKED;
            }
        }
        return verdict;
    }

    /** A full disk must not keep an author from the pages on which they can make room. */
    private void recordUse(Session session) {
        try {
            sessions.recordUse(session.id());
        } catch (DataAccessException | TransactionException e) {
            LOG.debug("Cannot record the use of a session; its next request tries again", e);
        }
    }

    /** It looks before it deletes, so that a made-up cookie causes no write. */
    private void endStoredSession(HttpServletRequest request) {
        find(request).ifPresent(session -> sessions.end(session.account().id(), session.id()));
        secretIn(request).map(Secrets::sha256).ifPresent(latelyValid::invalidate);
    }

    private static Optional<String> secretIn(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, SESSION)).map(Cookie::getValue);
    }

    private void set(
            String name, String value, Duration life, HttpServletRequest request, HttpServletResponse response) {
        ResponseCookie cookie = ResponseCookie.from(name, value)
                .path(addresses.subPath() + "/")
                .maxAge(life)
                .httpOnly(true)
                .secure(addresses.isSecure() || request.isSecure())
                .sameSite("Lax")
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }
}
