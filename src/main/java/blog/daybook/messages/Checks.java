package blog.daybook.messages;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.util.ParsingUtils;
import org.springframework.stereotype.Component;

/** Runs bean validation and the rules that need more than one value, and words their refusals. */
@Component
public class Checks {

    private final Validator validator;
    private final Messages messages;

    Checks(Validator validator, Messages messages) {
        this.validator = validator;
        this.messages = messages;
    }

    /** Throws {@link InvalidInput} if the bean breaks one of its constraints. */
    public void require(Object bean) {
        refuseAny(errorsIn(bean, jakarta.validation.groups.Default.class));
    }

    public Map<String, List<String>> errorsIn(Object bean, Class<?> group) {
        Map<String, List<String>> errors = new TreeMap<>();
        for (ConstraintViolation<Object> violation : validator.validate(bean, group)) {
            String property = violation.getPropertyPath().iterator().next().getName();
            List<String> ofField = errors.computeIfAbsent(
                    ParsingUtils.reconcatenateCamelCase(property, "_"), field -> new ArrayList<>());
            if (!ofField.contains(violation.getMessage())) {
                ofField.add(violation.getMessage());
            }
        }
        return errors;
    }

    /** The choice that is named, in any letter case; null if none is named. */
    public <E extends Enum<E>> @Nullable E choice(String field, @Nullable String name, List<E> choices) {
        if (name == null || name.isBlank()) {
            return null;
        }
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> refusal(
                        field,
                        "invalid.choice",
                        choices.stream()
                                .map(Enum::name)
                                .collect(Collectors.joining(", "))
                                .toLowerCase(Locale.ROOT)));
    }

    public void refuseAny(Map<String, List<String>> errors) {
        if (!errors.isEmpty()) {
            throw new InvalidInput(errors);
        }
    }

    public InvalidInput refusal(String field, String key, Object... arguments) {
        return new InvalidInput(Map.of(field, List.of(messages.get(key, arguments))));
    }
}
