package blog.daybook.transfer.markdown;

import static java.util.Objects.requireNonNull;

import blog.daybook.text.Text;
import blog.daybook.transfer.old.Links;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Finds the old address of a content file by any of the ways in which another one can name it. */
final class FileIndex {

    private final Map<String, String> addresses = new HashMap<>();

    void add(PostFile file, String address) {
        addresses.put(keyOf(file.name()), address);
        Stream.of(file.route(), file.nameInSection(), file.stem())
                .forEach(name -> addresses.putIfAbsent(keyOf(name), address));
    }

    /** The address of the file that a name means, seen from another file, with the name's fragment. */
    Optional<String> find(String reference, PostFile from) {
        int hash = reference.indexOf('#');
        String name = (hash < 0 ? reference : reference.substring(0, hash)).replaceFirst("^@", "");
        String fragment = hash < 0 ? "" : reference.substring(hash);
        if (name.isEmpty()) {
            return Optional.of(fragment);
        }
        String last = requireNonNull(StringUtils.getFilename(keyOf(name)));
        return Stream.of(StringUtils.applyRelativePath(from.name(), name), name, last)
                .map(candidate -> addresses.get(keyOf(candidate)))
                .filter(Objects::nonNull)
                .findFirst()
                .map(address -> Links.inMarkdown(address) + fragment);
    }

    private static String keyOf(String name) {
        return Text.key(StringUtils.cleanPath(name))
                .replaceFirst("^/", "")
                .replaceFirst("(/index)?(\\.(" + PostFile.MARKDOWN_ENDINGS + "|html))?/?$", "");
    }
}
