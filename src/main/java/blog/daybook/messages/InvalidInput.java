package blog.daybook.messages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;

/** Input that the model refuses, with what is wrong with each field, in the language of the request. */
public class InvalidInput extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<FieldError> errors;

    public InvalidInput(List<FieldError> errors) {
        this.errors = errors.stream()
                .sorted(Comparator.comparing(FieldError::getField))
                .toList();
    }

    /** Shows the errors beside the fields of a form, or above it if it has no such field. */
    public void addTo(Errors form) {
        for (FieldError error : errors) {
            String property = FieldNames.toProperty(error.getField());
            form.rejectValue(form.getFieldType(property) == null ? null : property, "refused", messageOf(error));
        }
    }

    /** The messages by field, as the API gives them. */
    public Map<String, List<String>> errors() {
        return errors.stream()
                .collect(Collectors.groupingBy(
                        error -> FieldNames.ofProperty(error.getField()),
                        TreeMap::new,
                        Collectors.mapping(InvalidInput::messageOf, Collectors.toList())));
    }

    @Override
    public String getMessage() {
        return errors.stream().map(InvalidInput::messageOf).collect(Collectors.joining(" "));
    }

    private static String messageOf(FieldError error) {
        return String.valueOf(error.getDefaultMessage());
    }
}
