package blog.daybook.platform;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** Helpers for servlet filters, which must examine a request before Spring MVC has parsed it. */
public final class Requests {

    /** The order of a filter that comes before Spring Security. */
    public static final int BEFORE_SECURITY = -1000;

    private static final Set<String> PAGE_OR_ACTIVITY = Set.of("html", "activity+json", "ld+json");

    private Requests() {}

    /** The path within the blog, still percent-encoded. */
    public static String path(HttpServletRequest request) {
        String uri = request.getRequestURI();
        return uri.startsWith(request.getContextPath())
                ? uri.substring(request.getContextPath().length())
                : uri;
    }

    public static boolean isRead(HttpServletRequest request) {
        return isRead(request.getMethod());
    }

    public static boolean isRead(String method) {
        return method.equals("GET") || method.equals("HEAD");
    }

    public static boolean isMultipart(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    /** Whether the client has asked for JSON ahead of HTML, or has sent JSON itself. */
    public static boolean speaksJson(HttpServletRequest request) {
        return speaksJson(request.getHeader(HttpHeaders.ACCEPT), request.getContentType());
    }

    public static boolean speaksJson(@Nullable String acceptHeader, @Nullable String contentType) {
        String accept = requireNonNullElse(acceptHeader, "").toLowerCase(Locale.ROOT);
        int json = accept.indexOf("json");
        int html = accept.indexOf(MediaType.TEXT_HTML_VALUE);
        String sent = requireNonNullElse(contentType, "").toLowerCase(Locale.ROOT);
        return (json >= 0 && (html < 0 || json < html)) || sent.contains("json");
    }

    /** Whether the client would rather have ActivityPub than HTML, which no browser would. */
    public static boolean prefersActivityPub(@Nullable String acceptHeader) {
        if (acceptHeader == null || !(acceptHeader.contains("+json") || acceptHeader.contains("+JSON"))) {
            return false;
        }
        try {
            return MediaType.parseMediaTypes(acceptHeader).stream()
                    .filter(type -> type.getQualityValue() > 0 && PAGE_OR_ACTIVITY.contains(type.getSubtype()))
                    .max(Comparator.comparingDouble(MediaType::getQualityValue))
                    .filter(type -> !type.equalsTypeAndSubtype(MediaType.TEXT_HTML))
                    .isPresent();
        } catch (IllegalArgumentException malformed) {
            // Some servers leave out the quotes around the profile of JSON-LD.
            return speaksJson(acceptHeader, null);
        }
    }

    /** Sends the request to the error page, which names the cause. */
    public static void refuse(HttpServletRequest request, HttpServletResponse response, Refusal cause)
            throws IOException {
        request.setAttribute(Refusal.class.getName(), cause);
        response.sendError(cause.status().value());
    }
}
