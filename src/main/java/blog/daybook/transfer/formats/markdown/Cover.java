package blog.daybook.transfer.formats.markdown;

import blog.daybook.transfer.io.Fields;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A post's cover, which each generator and theme keeps under another name. Both values are empty if it has none. */
record Cover(String address, String alt) {

    private static final List<String> FIELDS = List.of(
            "cover",
            "image",
            "featured_image",
            "feature_image",
            "featuredImage",
            "featureImage",
            "featured-image",
            "cover_image",
            "coverImage",
            "cover-img",
            "heroImage",
            "hero_image",
            "hero",
            "feature",
            "header",
            "header_image",
            "header-img",
            "header_cover",
            "thumbnail",
            "banner",
            "banner_img",
            "index_img",
            "top_img",
            "img",
            "images",
            "photos",
            "meta_image",
            "ogImage",
            "og_image",
            "socialImage");
    private static final String[] ADDRESS_FIELDS = {
        "image", "path", "src", "url", "feature", "overlay_image", "teaser", "filename"
    };
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(https?:)?/.+|[^\\s/*]++/[^\\s*]++|[^*]+\\.(jpe?g|png|gif|webp|avif|svg)");
    private static final Pattern IN_BUNDLE =
            Pattern.compile("(?i)(?:[^/]*[-_])?(?:feature|cover|thumb)[^/]*\\.(?:jpe?g|png|gif|webp|avif)");

    /** The attachments are the files of the post's bundle. */
    static Cover of(Fields post, List<String> attachments) {
        Stream<Cover> stated = Stream.of(post, post.get("params"), post.get("extra"))
                .flatMap(holder -> FIELDS.stream().flatMap(name -> in(holder, name)));
        Stream<Cover> resources = post.get("resources").members().stream()
                .filter(resource -> resource.text("name").matches("(?i)(feature|cover|header).*"))
                .sorted(Comparator.comparing(resource -> resource.text("name").length()))
                .map(resource ->
                        new Cover(resource.text("src"), resource.get("params").text("alt")));
        Stream<Cover> named = attachments.stream()
                .filter(IN_BUNDLE.asMatchPredicate())
                .sorted(Comparator.comparing(name -> !name.contains("feature")))
                .map(name -> new Cover(name, post.text("featureImageAlt", "featureAlt", "coverAlt")));
        return Stream.of(stated, resources, named)
                .flatMap(Function.identity())
                .filter(cover -> ADDRESS.matcher(cover.address()).matches())
                .findFirst()
                .orElse(new Cover("", ""));
    }

    private static Stream<Cover> in(Fields holder, String name) {
        return holder.get(name).members().stream().limit(1).map(value -> {
            String address = value.node().isObject() ? value.text(ADDRESS_FIELDS) : value.text();
            String alt = value.text("alt", "alt_text", "altText", "image_description");
            return new Cover(
                    address.replaceAll("^!?\\[\\[|\\]\\]$|\\{\\{[^}]*\\}\\}", ""),
                    alt.isEmpty()
                            ? holder.text(
                                    name + "_alt",
                                    name + "Alt",
                                    name + "-alt",
                                    "coverAlt",
                                    "imageAlt",
                                    "image_alt",
                                    "alt")
                            : alt);
        });
    }
}
