package blog.daybook.posts.tags;

import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A tag's name as it is shown. Two names are one tag if their keys are equal. */
public record TagName(String value) {

    public static final int MAX_LENGTH = 100;

    private static final Pattern COMMAS = Pattern.compile("[,，、،\\n]");

    public TagName {
        value = Normalizer.normalize(Text.line(value), Normalizer.Form.NFC);
        if (value.isEmpty()) {
            throw new IllegalArgumentException("A tag needs a name");
        }
    }

    /** The names in a typed list, which any script's comma separates. */
    public static List<String> split(String typed) {
        return COMMAS.splitAsStream(typed).toList();
    }

    /** The names without blanks and repeats, in their order. */
    public static List<String> distinct(Collection<? extends @Nullable String> names) {
        Map<String, String> byKey = new LinkedHashMap<>();
        for (String typed : names) {
            String line = Text.line(typed);
            if (!line.isEmpty()) {
                TagName name = new TagName(line);
                byKey.putIfAbsent(name.key(), name.value());
            }
        }
        return List.copyOf(byKey.values());
    }

    public String key() {
        return Text.key(value);
    }

    /** Spells out the signs that tell C, C# and C++ apart. */
    public Slug slug() {
        return Slug.from(key().replaceAll("(?<=\\p{L})#", " sharp ").replace("+", " plus "), "tag");
    }
}
