package blog.daybook.fediverse.web;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.inbox.Inbox;
import blog.daybook.fediverse.inbox.RefusedActivityException;
import blog.daybook.fediverse.signatures.SignedRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

@RestController
class InboxController {

    private static final String SECONDS_TO_WAIT = "10";

    private final Inbox inbox;
    private final FediverseAddresses addresses;

    InboxController(Inbox inbox, FediverseAddresses addresses) {
        this.inbox = inbox;
        this.addresses = addresses;
    }

    /** The body is read as it came, because its digest is signed. The route limits its size. */
    @PostMapping(FediverseAddresses.ROOT + "inbox")
    ResponseEntity<Void> receive(@RequestHeader HttpHeaders headers, HttpServletRequest request) throws IOException {
        URI origin = URI.create(addresses.origin());
        String query = request.getQueryString();
        inbox.receive(
                new SignedRequest(
                        request.getMethod(),
                        origin.getScheme(),
                        WebAddresses.authority(origin),
                        request.getRequestURI() + (query == null ? "" : "?" + query),
                        headers,
                        request.getInputStream().readAllBytes()),
                request.getRemoteAddr());
        return ResponseEntity.accepted().build();
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> refuse(RefusedActivityException refusal) {
        ResponseEntity.BodyBuilder answer =
                ResponseEntity.status(refusal.status()).contentType(MediaType.APPLICATION_PROBLEM_JSON);
        if (refusal.status() == HttpStatus.TOO_MANY_REQUESTS) {
            answer.header(HttpHeaders.RETRY_AFTER, SECONDS_TO_WAIT);
        }
        return answer.body(ProblemDetail.forStatusAndDetail(refusal.status(), refusal.getMessage()));
    }
}
