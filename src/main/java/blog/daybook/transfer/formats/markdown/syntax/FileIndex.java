package blog.daybook.transfer.formats.markdown.syntax;

import static java.util.Objects.requireNonNull;

import blog.daybook.text.Text;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.model.Links;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Finds the old address of a content file by its path, name, title or alias. */
public final class FileIndex {

    private static final String ANY_LANGUAGE = "*";

    private final Map<String, Target> byName = new HashMap<>();
    private final Map<String, Target> byTitle = new HashMap<>();

    private record Target(String address, String title) {}

    public void add(PostFile file, String address) {
        Target target = new Target(address, file.fields().text("title"));
        byName.put(file.translation() + keyOf(file.name()), target);
        Stream.of(file.route(), file.nameInSection(), file.stem()).forEach(name -> {
            byName.putIfAbsent(file.translation() + keyOf(name), target);
            byName.putIfAbsent(ANY_LANGUAGE + keyOf(name), target);
        });
        Stream.of("title", "aliases")
                .flatMap(field -> file.fields().get(field).texts().stream())
                .forEach(title -> byTitle.putIfAbsent(Text.key(title), target));
        byTitle.putIfAbsent(Text.key(file.undatedStem()), target);
    }

    /** Resolves a reference from one file to the address of another. The reference's fragment is kept. */
    Optional<String> find(String reference, PostFile from) {
        int hash = reference.indexOf('#');
        String name = (hash < 0 ? reference : reference.substring(0, hash)).replaceFirst("^@", "");
        String fragment = hash < 0 ? "" : reference.substring(hash);
        return name.isEmpty()
                ? Optional.of(fragment)
                : targetOf(name, from).map(target -> Links.inMarkdown(target.address()) + fragment);
    }

    Optional<String> titleOf(String name, PostFile from) {
        return targetOf(name, from).map(Target::title).filter(title -> !title.isEmpty());
    }

    private Optional<Target> targetOf(String name, PostFile from) {
        String last = requireNonNull(StringUtils.getFilename(keyOf(name).substring(1)));
        return Stream.of(from.translation(), ANY_LANGUAGE)
                .flatMap(language -> Stream.of(StringUtils.applyRelativePath(from.name(), name), name, last)
                        .map(candidate -> byName.get(language + keyOf(candidate))))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.ofNullable(byTitle.get(Text.key(name))));
    }

    private static String keyOf(String name) {
        return ":"
                + Text.key(StringUtils.cleanPath(name))
                        .replaceFirst("^/", "")
                        .replaceFirst("(/index)?(\\.(" + PostFile.MARKDOWN_ENDINGS + "|html))?/?$", "");
    }
}
