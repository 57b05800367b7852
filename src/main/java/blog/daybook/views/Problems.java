package blog.daybook.views;

import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Forbidden;
import blog.daybook.platform.NotFound;
import blog.daybook.platform.Refusal;
import blog.daybook.posts.editing.EditConflict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Says what each kind of failure means to the person or program that sent the request. */
@Component
public class Problems {

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final Set<Integer> EXPLAINED =
            Set.of(400, 401, 403, 404, 405, 409, 413, 415, 422, 429, 500, 503, 507);

    private final Messages messages;
    private final DataFolder data;

    Problems(Messages messages, DataFolder data) {
        this.messages = messages;
        this.data = data;
    }

    public Problem of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Problem problem = explained(cause);
            if (problem != null) {
                return problem;
            }
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            HttpStatusCode status = statusOf(cause);
            if (status != null) {
                return of(status);
            }
        }
        LOG.error("A request failed", failure);
        return of(HttpStatus.INTERNAL_SERVER_ERROR);
    }

    public Problem of(HttpStatusCode status) {
        return new Problem(status, messages.get(keyOf(status) + ".text"), Map.of());
    }

    String titleOf(HttpStatusCode status) {
        return messages.get(keyOf(status) + ".title");
    }

    private static String keyOf(HttpStatusCode status) {
        int general = status.is5xxServerError() ? 500 : 400;
        return "error." + (EXPLAINED.contains(status.value()) ? status.value() : general);
    }

    private @Nullable Problem explained(Throwable cause) {
        if (cause instanceof BindException request) {
            return explained(new InvalidInput(request.getFieldErrors()));
        }
        if (cause instanceof InvalidInput invalid) {
            return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, invalid.getMessage(), invalid.errors());
        }
        if (cause instanceof Refusal refusal) {
            return new Problem(refusal.status(), messages.get(refusal.messageKey(), refusal.limit()), Map.of());
        }
        if (isFullDisk(cause)) {
            LOG.error("The disk is full: {}", cause.getMessage());
            return of(HttpStatus.INSUFFICIENT_STORAGE);
        }
        return cause instanceof TemplateProcessingException broken ? inTheme(broken) : null;
    }

    private @Nullable Problem inTheme(TemplateProcessingException broken) {
        String name = String.valueOf(broken.getTemplateName()).replace('\\', '/');
        Path theme = data.root().resolve("theme");
        Optional<Path> file = Stream.of(name, "templates/" + name + ".html", name + ".html")
                .filter(candidate -> candidate.matches("[^\"*?<>|]+"))
                .map(theme::resolve)
                .filter(candidate -> candidate.startsWith(theme) && Files.isRegularFile(candidate))
                .findFirst();
        if (file.isEmpty() || !broken.hasLineAndCol()) {
            return null;
        }
        String detail = messages.get(
                "error.theme", data.root().relativize(file.get()).toString(), String.valueOf(broken.getLine()));
        LOG.error(
                "{} {}",
                detail,
                NestedExceptionUtils.getMostSpecificCause(broken).getMessage());
        return new Problem(HttpStatus.INTERNAL_SERVER_ERROR, detail, Map.of());
    }

    private static @Nullable HttpStatusCode statusOf(Throwable cause) {
        if (cause instanceof NotFound) {
            return HttpStatus.NOT_FOUND;
        }
        if (cause instanceof Forbidden) {
            return HttpStatus.FORBIDDEN;
        }
        if (cause instanceof EditConflict) {
            return HttpStatus.CONFLICT;
        }
        if (cause instanceof ErrorResponse response) {
            return response.getStatusCode();
        }
        if (cause instanceof HttpException malformed) {
            return HttpStatusCode.valueOf(malformed.getCode());
        }
        if (cause instanceof MethodArgumentTypeMismatchException mismatch
                && mismatch.getParameter().hasParameterAnnotation(PathVariable.class)) {
            return HttpStatus.NOT_FOUND;
        }
        if (cause instanceof TypeMismatchException
                || cause instanceof InvalidPropertyException
                || cause instanceof HttpMessageNotReadableException
                || cause instanceof MultipartException) {
            return HttpStatus.BAD_REQUEST;
        }
        if (isOutage(cause)) {
            LOG.warn("The database is not available: {}", cause.getMessage());
            return HttpStatus.SERVICE_UNAVAILABLE;
        }
        return null;
    }

    private static boolean isFullDisk(Throwable cause) {
        if (cause instanceof SQLException sql) {
            return "53100".equals(sql.getSQLState());
        }
        return cause instanceof IOException
                && String.valueOf(cause.getMessage()).contains("No space left");
    }

    /** SQL states of class 08 are lost connections, and those of 57P a server that is going down. */
    private static boolean isOutage(Throwable cause) {
        return cause instanceof DataAccessResourceFailureException
                || cause instanceof CannotCreateTransactionException
                || cause instanceof TransientDataAccessException
                || cause instanceof SQLTransientException
                // The pool says so, without a state, when a transaction that lost its connection is rolled back.
                || (cause instanceof SQLException && "Connection is closed".equals(cause.getMessage()))
                || (cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).matches("(08|57P).*"));
    }
}
