package blog.daybook.transfer.formats.wordpress;

import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldTag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an export declares before its items: the blog's name and address, its authors and its categories. */
final class Channel {

    private static final int DEEPEST_CATEGORY = 10;

    private final Map<String, String> fields = new HashMap<>();
    private final Map<String, OldAuthor> authorsByLogin = new HashMap<>();
    private final Map<String, OldAuthor> authorsById = new HashMap<>();
    private final Map<String, XmlElement> categories = new HashMap<>();

    void add(XmlElement element) {
        switch (element.name()) {
            case "wp:author", "wp:wp_author" -> addAuthor(element);
            case "wp:category" -> {
                categories.put(Text.key(Html.text(element.text("wp:cat_name"))), element);
                categories.put(element.text("wp:category_nicename"), element);
            }
            default -> fields.putIfAbsent(element.name(), element.text().strip());
        }
    }

    private void addAuthor(XmlElement element) {
        String login = element.text("wp:author_login");
        String id = element.text("wp:author_id");
        List<String> addresses = new ArrayList<>(List.of(pageOf(login)));
        OldAuthor author = new OldAuthor(
                login,
                Html.text(element.text("wp:author_display_name")),
                element.text("wp:author_email"),
                "",
                addresses);
        authorsByLogin.put(Text.key(login), author);
        if (!id.isEmpty()) {
            addresses.add("/?author=" + id);
            authorsById.put(id, author);
        }
    }

    private static String pageOf(String login) {
        return "/author/" + Slug.from(login, "author") + "/";
    }

    String field(String name) {
        return fields.getOrDefault(name, "");
    }

    @Nullable
    OldAuthor author(String login) {
        OldAuthor declared = authorsByLogin.get(Text.key(login));
        return declared != null || login.isEmpty()
                ? declared
                : new OldAuthor(login, "", "", "", List.of(pageOf(login)));
    }

    @Nullable
    OldAuthor authorWithId(String id) {
        return authorsById.get(id);
    }

    List<String> homes() {
        return Stream.of(field("wp:base_blog_url"), field("link"))
                .filter(home -> home.startsWith("http"))
                .distinct()
                .toList();
    }

    /** The tag that an item's {@code category} stands for, unless it belongs to another taxonomy. */
    Optional<OldTag> tag(XmlElement category) {
        String name = Html.text(category.text());
        String domain = category.attribute("domain");
        boolean isTag = domain.equals("post_tag") || domain.equals("tag");
        if (name.isEmpty() || !(isTag || domain.isEmpty() || domain.equals("category"))) {
            return Optional.empty();
        }
        String nicename = category.attribute("nicename");
        XmlElement declared = isTag ? null : categories.get(nicename.isEmpty() ? Text.key(name) : nicename);
        String slug = !nicename.isEmpty()
                ? nicename
                : declared != null
                        ? declared.text("wp:category_nicename")
                        : Slug.from(name, "tag").value();
        List<String> pages = Stream.of(
                        (isTag ? "/tag/" : "/category/") + slug + "/",
                        "/category/" + ancestorsOf(declared) + slug + "/")
                .limit(isTag ? 1 : 2)
                .distinct()
                .toList();
        List<String> addresses = new ArrayList<>(pages);
        addresses.add((isTag ? "/?tag=" : "/?category_name=") + slug);
        if (declared != null && !declared.text("wp:term_id").isEmpty()) {
            addresses.add("/?cat=" + declared.text("wp:term_id"));
        }
        return Optional.of(new OldTag(
                name,
                OldAddress.decodeSlug(slug),
                false,
                addresses,
                pages.stream().map(page -> page + "feed/").toList()));
    }

    /** WXR 1.0 names a parent by its name, and later versions by its slug. */
    private String ancestorsOf(@Nullable XmlElement category) {
        StringBuilder path = new StringBuilder();
        XmlElement child = category;
        for (int depth = 0; child != null && depth < DEEPEST_CATEGORY; depth++) {
            String parent = child.text("wp:category_parent");
            child = parent.isEmpty() ? null : categories.getOrDefault(parent, categories.get(Text.key(parent)));
            path.insert(0, child == null ? "" : child.text("wp:category_nicename") + "/");
        }
        return path.toString();
    }
}
