package blog.daybook.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.messages.Languages;
import blog.daybook.messages.Messages;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.json.JsonMapper;

/** Answers without a template or the database, for requests that are malformed or that there is no room for. */
@Component
public class PlainErrors implements Request.Handler {

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="%s"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark"><title>%s</title><main><h1>%2$s</h1><p>%s</p></main></html>
            """;

    private final Messages messages;
    private final Languages languages;

    PlainErrors(Messages messages, Languages languages) {
        this.messages = messages;
        this.languages = languages;
    }

    /** Jetty calls this for what it refuses itself. */
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        send(HttpStatusCode.valueOf(response.getStatus()), request, response, callback);
        return true;
    }

    void send(HttpStatusCode status, Request request, Response response, Callback callback) {
        Locale language = languages.wanted(null, acceptedLanguages(request)).orElse(Locale.ENGLISH);
        String title = messages.getMessage(keyOf(status) + ".title", null, language);
        String detail = messages.getMessage(keyOf(status) + ".text", null, language);
        boolean json = RequestPaths.speaksJson(request)
                || String.valueOf(request.getHttpURI().getPath()).endsWith(".json");

        response.reset();
        response.setStatus(status.value());
        response.getHeaders()
                .put(
                        HttpHeader.CONTENT_TYPE,
                        json ? MediaType.APPLICATION_PROBLEM_JSON_VALUE : "text/html;charset=UTF-8")
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put("X-Content-Type-Options", "nosniff");
        if (status.isSameCodeAs(HttpStatus.SERVICE_UNAVAILABLE)) {
            response.getHeaders().put(HttpHeader.RETRY_AFTER, "5");
        }
        String body = json
                ? JsonMapper.shared()
                        .writeValueAsString(Map.of(
                                "type", "about:blank", "title", title, "status", status.value(), "detail", detail))
                : PAGE.formatted(
                        language.toLanguageTag(),
                        HtmlUtils.htmlEscape(title, "UTF-8"),
                        HtmlUtils.htmlEscape(detail, "UTF-8"));
        response.write(true, ByteBuffer.wrap(body.getBytes(UTF_8)), callback);
    }

    private static List<Locale> acceptedLanguages(Request request) {
        try {
            return Request.getLocales(request);
        } catch (RuntimeException malformed) {
            return List.of();
        }
    }

    private static String keyOf(HttpStatusCode status) {
        return switch (status.value()) {
            case 404 -> "error.404";
            case 414, 431 -> "error.414";
            case 503 -> "error.busy";
            case 507 -> "error.507";
            default -> status.is5xxServerError() ? "error.500" : "error.400";
        };
    }
}
