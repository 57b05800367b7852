package blog.daybook.views;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.platform.Refusal;
import blog.daybook.platform.Requests;
import blog.daybook.platform.UnsentForm;
import blog.daybook.routes.SignInPage;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.io.EofException;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.servlet.ViewResolver;
import org.thymeleaf.exceptions.TemplateEngineException;
import tools.jackson.databind.json.JsonMapper;

/** Answers every failure: with a problem document to a program, and with a page in the blog's layout to a person. */
@Controller
@ControllerAdvice
public class ErrorPages implements ErrorController {

    private final Problems problems;
    private final ViewResolver views;
    private final JsonMapper json;

    ErrorPages(Problems problems, @Qualifier("viewResolver") ViewResolver views, JsonMapper json) {
        this.problems = problems;
        this.views = views;
        this.json = json;
    }

    /** Failures in controllers. */
    @ExceptionHandler
    public void answer(Exception failure, HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (hasClientLeft(failure)) {
            return;
        }
        if (response.isCommitted()) {
            throw failure;
        }
        if (failure instanceof org.springframework.web.ErrorResponse described) {
            described.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        send(problems.of(failure), request.getRequestURI(), request, response);
    }

    /** Spring's own check takes a lost database connection for a client that left, and answers with an empty 200. */
    private static boolean hasClientLeft(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof EofException || cause instanceof AsyncRequestNotUsableException);
    }

    /** Failures in filters and templates, which the servlet container sends here. */
    @RequestMapping("/error")
    void dispatched(HttpServletRequest request, HttpServletResponse response) throws Exception {
        Object failure = requireNonNullElse(
                request.getAttribute(Refusal.class.getName()),
                requireNonNullElse(request.getAttribute(RequestDispatcher.ERROR_EXCEPTION), ""));
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer sent
                ? sent
                : HttpStatus.NOT_FOUND.value();
        Problem problem =
                failure instanceof Throwable thrown ? problems.of(thrown) : problems.of(HttpStatusCode.valueOf(status));
        send(problem, String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI)), request, response);
    }

    private void send(Problem problem, String uri, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        response.resetBuffer();
        response.setStatus(problem.status().value());
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        switch (problem.status().value()) {
            case 401 -> challenge(response);
            case 429 -> response.setHeader(HttpHeaders.RETRY_AFTER, "60");
            case 503 -> response.setHeader(HttpHeaders.RETRY_AFTER, "5");
            default -> {}
        }
        if (uri.endsWith(".json") || Requests.speaksJson(request)) {
            sendDocument(problem, response);
            return;
        }
        try {
            sendPage(
                    request.getAttribute(UnsentForm.class.getName()) == null ? "error" : "desk/sign-in/unsent",
                    problem,
                    request,
                    response);
        } catch (TemplateEngineException brokenTheme) {
            sendPage(
                    "desk/plain-error",
                    problem.status().is5xxServerError() ? problems.of(brokenTheme) : problem,
                    request,
                    response);
        }
    }

    /** A browser that uses the sign-in page has been given another challenge already. */
    private static void challenge(HttpServletResponse response) {
        if (!response.containsHeader(HttpHeaders.WWW_AUTHENTICATE)) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Daybook\", charset=\"UTF-8\"");
        }
    }

    private void sendDocument(Problem problem, HttpServletResponse response) throws IOException {
        ProblemDetail document = ProblemDetail.forStatusAndDetail(problem.status(), problem.detail());
        document.setType(URI.create("about:blank"));
        if (!problem.errors().isEmpty()) {
            document.setProperty("errors", problem.errors());
        }
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(json.writeValueAsBytes(document));
    }

    /** The text of a post or comment whose form cannot be shown again, so that it can at least be copied. */
    private static String typedIn(HttpServletRequest request, Problem problem) {
        boolean ownForm =
                StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                        && requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "same-origin")
                                .equals("same-origin");
        if (!ownForm || Set.of(400, 401, 413).contains(problem.status().value())) {
            return "";
        }
        try {
            List<String> texts = Stream.of("title", "content", "body")
                    .map(request::getParameter)
                    .filter(StringUtils::hasText)
                    .toList();
            return UnsentForm.fitsAPage(texts) ? String.join("\n\n", texts) : "";
        } catch (IllegalStateException unreadable) {
            return "";
        }
    }

    private void sendPage(String template, Problem problem, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        Map<String, Object> model = Map.of(
                "head",
                Head.unindexed(problems.titleOf(problem.status())),
                "status",
                problem.status().value(),
                "detail",
                problem.detail(),
                "typed",
                typedIn(request, problem),
                "signIn",
                requireNonNullElse(request.getAttribute(SignInPage.class.getName()), SignInPage.PATH),
                "unsent",
                requireNonNullElse(request.getAttribute(UnsentForm.class.getName()), ""));
        requireNonNull(views.resolveViewName(template, LocaleContextHolder.getLocale()))
                .render(model, request, response);
    }
}
