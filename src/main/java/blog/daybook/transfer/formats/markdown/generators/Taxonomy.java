package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.posts.tags.TagName;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.syntax.ObsidianSyntax;
import blog.daybook.transfer.io.Fields;
import java.util.ArrayList;
import java.util.List;

/** The two ways in which generators group posts. Both become tags. */
public enum Taxonomy {
    TAGS("tags", "tag"),
    CATEGORIES("categories", "category");

    private final String plural;
    private final String singular;

    Taxonomy(String plural, String singular) {
        this.plural = plural;
        this.singular = singular;
    }

    String plural() {
        return plural;
    }

    String singular() {
        return singular;
    }

    /** The names that a file's front matter lists. */
    public List<String> namesIn(PostFile file, Generator generator) {
        List<String> names = new ArrayList<>();
        for (Fields value : List.of(
                file.fields().get(plural), file.fields().get("taxonomies").get(plural))) {
            names.addAll(value.node().isArray() ? value.texts() : generator.splitTerms(value.text()));
        }
        file.fields().get(singular).texts().forEach(value -> names.addAll(TagName.split(value)));
        return TagName.distinct(names.stream()
                .map(name -> ObsidianSyntax.unlinked(name.strip()).replaceFirst("^#(?=\\p{L})", ""))
                .filter(generator::showsTag)
                .toList());
    }

    /** Splits at commas, or if there are none, at spaces. */
    static List<String> splitAtSpaces(String text) {
        List<String> parted = TagName.split(text);
        return parted.size() == 1 && !text.startsWith("[[") ? List.of(text.split("\\s+")) : parted;
    }
}
