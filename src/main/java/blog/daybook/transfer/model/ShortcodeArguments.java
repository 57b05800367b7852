package blog.daybook.transfer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The arguments of a shortcode or template tag: {@code name="value"} pairs and bare values, with or without quotes. */
public record ShortcodeArguments(Map<String, String> named, List<String> bare) {

    private static final Pattern ARGUMENT = Pattern.compile(
            "(?:([\\w-]++)\\s*+=\\s*+)?(?:\"([^\"]*+)\"|'([^']*+)'|`([^`]*+)`|[“”″]([^“”″]*+)[“”″]|([^\\s,]\\S*+))");

    public static ShortcodeArguments of(String text) {
        Map<String, String> named = new HashMap<>();
        List<String> bare = new ArrayList<>();
        ARGUMENT.matcher(text).results().forEach(argument -> {
            String value = IntStream.rangeClosed(2, 6)
                    .mapToObj(argument::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            if (argument.group(1) == null) {
                bare.add(value);
            } else {
                named.put(argument.group(1).toLowerCase(Locale.ROOT), value);
            }
        });
        return new ShortcodeArguments(named, bare);
    }

    /** The value of the first of these names that is given, or empty. */
    public String get(String... names) {
        return Arrays.stream(names)
                .map(name -> named.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    public String getOrFirst(String... names) {
        String value = get(names);
        return value.isEmpty() && !bare.isEmpty() ? bare.get(0) : value;
    }

    public String afterFirst() {
        return bare.stream().skip(1).collect(Collectors.joining(" "));
    }
}
