package blog.daybook.transfer.formats.markdown.rules;

import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.io.Fields;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The front matter that the {@code defaults} of a Jekyll site give to the files in each scope. */
public record JekyllDefaults(Fields config) {

    /** A scope with a longer path wins, and then one that names a type. */
    public Fields of(String path, String type) {
        return Layers.merge(rulesFor(path, type)
                .sorted(Comparator.<Fields>comparingInt(
                                rule -> rule.get("scope").text("path").length())
                        .thenComparing(rule -> rule.get("scope").get("type").exists()))
                .map(rule -> rule.get("values"))
                .toList());
    }

    /** The YAML parser gives a reference to other values as its name, so those values are unknown. */
    public Optional<Doubt> doubtAbout(String path, String type) {
        return rulesFor(path, type)
                .map(rule -> rule.get("values"))
                .map(values -> values.node().isObject() ? values.text("<<") : values.text())
                .filter(reference -> !reference.isEmpty())
                .findFirst()
                .map(reference -> Doubt.ofRule("defaults: *" + reference));
    }

    private Stream<Fields> rulesFor(String path, String type) {
        return config.get("defaults").members().stream().filter(rule -> {
            String scopeType = rule.get("scope").text("type");
            String scope = rule.get("scope").text("path").replaceFirst("^\\.?/", "");
            String folder = SitePaths.folder(config.text("collections_dir"));
            String within = scope.startsWith(folder) ? scope.substring(folder.length()) : scope;
            return (scopeType.isEmpty() || type.equals(scopeType) || type.equals(scopeType + "s"))
                    && (within.contains("*") ? SitePaths.isCovered(path, List.of(within)) : path.startsWith(within));
        });
    }
}
