package blog.daybook.fediverse.web;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.platform.Requests;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.node.ObjectNode;

/** The answers of the addresses that serve ActivityPub. */
final class ActivityResponses {

    static final MediaType TYPE = MediaType.parseMediaType(ActivityStreams.MEDIA_TYPE + "; charset=utf-8");

    private ActivityResponses() {}

    /** No cache may keep it, because a CDN that ignores {@code Vary} would then give JSON to browsers. */
    static ResponseEntity<byte[]> of(HttpStatus status, ObjectNode object) {
        return ResponseEntity.status(status)
                .contentType(TYPE)
                .cacheControl(CacheControl.noStore())
                .varyBy(HttpHeaders.ACCEPT)
                .body(ActivityStreams.document(object));
    }

    static ResponseEntity<byte[]> of(ObjectNode object) {
        return of(HttpStatus.OK, object);
    }

    /** A browser that follows a link to an id is sent on to the page for people. */
    static ResponseEntity<byte[]> orItsPage(ObjectNode object, HttpServletRequest request) {
        String accept = requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
        if (!accept.contains(MediaType.TEXT_HTML_VALUE) || Requests.prefersActivityPub(accept)) {
            return of(object);
        }
        return ResponseEntity.status(HttpStatus.FOUND)
                .header(HttpHeaders.LOCATION, object.path("url").asString())
                .cacheControl(CacheControl.noStore())
                .varyBy(HttpHeaders.ACCEPT)
                .build();
    }
}
