package blog.daybook.transfer.formats.markdown;

import blog.daybook.posts.TagName;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.OldTag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A file's tags and categories, and the addresses that a generator gave to their pages. */
record Terms(SiteLayout layout, PostFile file) {

    List<String> categories() {
        return names("categories", "category");
    }

    List<OldTag> asTags(String body) {
        Stream<String> inText = layout.isVault() ? ObsidianSyntax.tagsIn(body).stream() : Stream.empty();
        return Stream.concat(
                        Stream.concat(names("tags", "tag").stream(), inText).map(name -> tag(name, "tags", "tag")),
                        categories().stream().map(name -> tag(name, "categories", "category")))
                .toList();
    }

    private OldTag tag(String name, String plural, String singular) {
        String slug =
                layout.slugOfTerm(name, singular + "_map").replace(' ', '-').replaceAll("[?#%]", "");
        String page = "/" + plural + "/" + slug + "/";
        return new OldTag(
                name,
                "",
                false,
                List.of(page, "/" + singular + "/" + slug + "/"),
                List.of(page + "index.xml", page + "atom.xml"));
    }

    /** Jekyll splits a string at its spaces if the field's name is plural. Other generators treat it as one name. */
    private List<String> names(String plural, String singular) {
        List<String> names = new ArrayList<>();
        boolean spacesPart = !layout.isHexo() && layout.generator() != SiteLayout.Generator.HUGO;
        for (Fields value : List.of(
                file.fields().get(plural), file.fields().get("taxonomies").get(plural))) {
            List<String> parted = value.node().isArray() ? value.texts() : TagName.split(value.text());
            names.addAll(
                    parted.size() == 1
                                    && spacesPart
                                    && !parted.get(0).startsWith("[[")
                                    && !value.node().isArray()
                            ? List.of(parted.get(0).split("\\s+"))
                            : parted);
        }
        file.fields().get(singular).texts().forEach(value -> names.addAll(TagName.split(value)));
        return TagName.distinct(names.stream()
                .map(name -> ObsidianSyntax.unlinked(name.strip()).replaceFirst("^#(?=\\p{L})", ""))
                .toList());
    }
}
