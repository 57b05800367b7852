package blog.daybook.platform;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/**
 * A form that arrived after its session had ended. It goes back to the browser, which can send it again after signing
 * in, so the server keeps nothing for somebody whom it does not know.
 *
 * @param complete false if a password was left out, since no page may hold one
 */
public record UnsentForm(String action, String encoding, List<Field> fields, boolean complete) {

    private static final Set<String> PASSWORDS = Set.of("password", "again");
    private static final int MOST_PAGE_CHARACTERS = 2_000_000;
    private static final int LONGEST_ESCAPE = "&quot;".length();

    /** Empty if the request is no form, or too large to show. */
    public static Optional<UnsentForm> of(HttpServletRequest request) {
        String encoding = Requests.isMultipart(request)
                ? MediaType.MULTIPART_FORM_DATA_VALUE
                : MediaType.APPLICATION_FORM_URLENCODED_VALUE;
        if (!request.getMethod().equals("POST")
                || !StringUtils.startsWithIgnoreCase(request.getContentType(), encoding)) {
            return Optional.empty();
        }
        List<Field> fields = new ArrayList<>();
        request.getParameterMap()
                .forEach((name, values) -> List.of(values).forEach(value -> fields.add(new Field(name, value))));
        boolean hadPassword = fields.removeIf(
                field -> PASSWORDS.contains(field.name()) && !field.value().isEmpty());
        fields.removeIf(field -> field.name().equals("_csrf"));
        return fitsAPage(fields.stream()
                        .flatMap(field -> Stream.of(field.name(), field.value()))
                        .toList())
                ? Optional.of(new UnsentForm(request.getRequestURI(), encoding, fields, !hadPassword))
                : Optional.empty();
    }

    /** A stranger can have their text shown back to them, so it must not grow without bound when it is escaped. */
    public static boolean fitsAPage(List<String> texts) {
        return texts.stream()
                        .flatMapToInt(String::chars)
                        .mapToLong(character -> "<>&\"'".indexOf(character) < 0 ? 1 : LONGEST_ESCAPE)
                        .sum()
                <= MOST_PAGE_CHARACTERS;
    }

    public record Field(String name, String value) {

        /** Whether somebody may want to copy it, as opposed to an id, a choice or a flag. */
        public boolean isText() {
            return !value.isBlank() && (Set.of("title", "content", "body").contains(name) || value.length() > 60);
        }
    }
}
