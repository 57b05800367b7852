package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.text.Text;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.io.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.function.SingletonSupplier;

/** The sections and bundles of a Hugo site, and the front matter that sections hand down to their pages. */
final class HugoSections {

    private final Hugo hugo;
    private final SingletonSupplier<Tree> tree = SingletonSupplier.of(this::read);

    /** The sections are listed by their folders, each with its slash. */
    private record Tree(MultiValueMap<String, PostFile> sections, Set<String> bundles, Set<String> foldersWithPages) {}

    HugoSections(Hugo hugo) {
        this.hugo = hugo;
    }

    private Tree read() {
        Tree read = new Tree(new LinkedMultiValueMap<>(), new HashSet<>(), new TreeSet<>());
        hugo.site().names().stream()
                .filter(name -> PostFile.isMarkdown(name) || PostFile.isHtml(name))
                .flatMap(name -> hugo.fileAt(name).stream())
                .forEach(file -> {
                    if (file.isSectionIndex()) {
                        read.sections()
                                .add(folderOf(file), file.with(hugo.site().frontMatter(file.sitePath())));
                    } else if (file.isBundleIndex()) {
                        read.bundles().add(file.root() + file.route());
                    }
                    SitePaths.upFrom(file.route()).skip(1).forEach(read.foldersWithPages()::add);
                });
        return read;
    }

    private static String folderOf(PostFile file) {
        return file.name().substring(0, file.name().lastIndexOf('/') + 1);
    }

    Stream<String> topLevel() {
        return tree.obtain().foldersWithPages().stream().filter(folder -> !folder.contains("/"));
    }

    boolean hasPages(PostFile section) {
        return tree.obtain().foldersWithPages().contains(section.route());
    }

    boolean isWithinBundle(PostFile file) {
        String own = file.root() + (file.isBundleIndex() ? file.route() : file.name());
        return SitePaths.upFrom(own).skip(1).anyMatch(tree.obtain().bundles()::contains);
    }

    /** The names of the sections that hold a file. A folder below the first is a section only if it has an index. */
    List<String> of(PostFile file) {
        return SitePaths.upFrom(file.route())
                .skip(1)
                .filter(folder ->
                        !folder.contains("/") || tree.obtain().sections().containsKey(folder + "/"))
                .findFirst()
                .map(deepest -> List.of(deepest.split("/")))
                .orElse(List.of());
    }

    boolean isInDraftSection(PostFile file) {
        return above(file).anyMatch(section -> section.fields().isTrue("draft"));
    }

    /** The nearest section wins, and within a section the first rule. */
    Fields cascadeTo(PostFile file) {
        List<Fields> rules = new ArrayList<>(rulesFor(file)
                .filter(rule -> !isUncertain(rule) && targets(rule, file))
                .toList());
        Collections.reverse(rules);
        return Layers.merge(rules);
    }

    Optional<Doubt> doubtAbout(PostFile file) {
        return rulesFor(file)
                .filter(rule -> isUncertain(rule)
                        && rule.get("draft", "build", "_build", "published").exists())
                .findFirst()
                .map(rule -> Doubt.ofRule("cascade: " + targetOf(rule).node()));
    }

    private Stream<Fields> rulesFor(PostFile file) {
        return Stream.concat(above(file).map(PostFile::fields), Stream.of(hugo.config()))
                .flatMap(holder -> holder.get("cascade").members().stream());
    }

    private Stream<PostFile> above(PostFile file) {
        return Stream.concat(SitePaths.upFrom(file.name()).skip(1).map(folder -> folder + "/"), Stream.of(""))
                .flatMap(folder -> tree.obtain().sections().getOrDefault(folder, List.of()).stream())
                .filter(section ->
                        section.translation().isEmpty() || section.translation().equalsIgnoreCase(languageOf(file)));
    }

    private String languageOf(PostFile file) {
        return file.translation().isEmpty() ? hugo.language() : file.translation();
    }

    private static Fields targetOf(Fields rule) {
        return rule.get("target", "_target");
    }

    private static boolean isUncertain(Fields rule) {
        Fields target = targetOf(rule);
        return target.text("path").matches(".*[\\[!].*")
                || !Set.of("path", "kind", "lang", "environment")
                        .containsAll(target.node().propertyNames());
    }

    private boolean targets(Fields rule, PostFile file) {
        Fields target = targetOf(rule);
        return (allows(target, "path", file.route()) || allows(target, "path", file.name()))
                && allows(target, "kind", file.isSectionIndex() ? "section" : "page")
                && allows(target, "lang", languageOf(file))
                && allows(target, "environment", "production");
    }

    private static boolean allows(Fields target, String condition, String value) {
        return !target.get(condition).exists() || SitePaths.matches(Text.key(target.text(condition)), Text.key(value));
    }
}
