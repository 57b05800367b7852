package blog.daybook.messages;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Input that the model refuses, with what is wrong with each field, in the language of the request. */
public class InvalidInput extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Map<String, List<String>> errors;

    public InvalidInput(Map<String, List<String>> errors) {
        super(errors.values().stream().flatMap(List::stream).collect(Collectors.joining(" ")));
        this.errors = errors;
    }

    /** Messages by field, named as forms and JSON name it. */
    public Map<String, List<String>> errors() {
        return errors;
    }
}
