package blog.daybook.admin.settings;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.MenuItem;
import blog.daybook.site.Setting;
import blog.daybook.site.Site;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("slow")
class MenuTest extends BlogTest {

    @Autowired
    private Site site;

    @Test
    void rowsAreAddedMovedAndRemoved() {
        set(Setting.MENU, "About /about/\nCode | https://example.org/x");

        saveRows("links[2].label", "Tea, rain /and/ more", "links[2].address", "/tags/green tea/")
                .expect(303);
        saveRows("up", 2).expect(303);
        saveRows("down", 0).expect(303);
        saveRows("remove", 2).expect(303);

        assertThat(site.settings().menu())
                .containsExactly(
                        new MenuItem("Tea, rain /and/ more", "/tags/green%20tea/"), new MenuItem("About", "/about/"));
    }

    @Test
    void aBadRowIsMarkedAndNothingIsLost() {
        set(Setting.MENU, "About /about/");

        Reply page = saveRows("links[0].label", "", "links[1].label", "Evil", "links[1].address", "javascript:x")
                .expect(422);

        assertThat(page.html().select("[aria-invalid=true]").eachAttr("name"))
                .containsExactly("links[0].label", "links[1].address");
        assertThat(page.html().select(".menu-rows input").eachAttr("value")).contains("/about/", "Evil");
        assertThat(site.settings().menu()).containsExactly(new MenuItem("About", "/about/"));
    }

    @Test
    void aTickedPageIsInTheMenuOnlyWhileItIsPublic() {
        set(Setting.MENU, "Code https://example.org/");
        String editor = admin.submit(
                        "/posts",
                        "kind",
                        "page",
                        "title",
                        "Über uns",
                        "content",
                        "Us.",
                        "status",
                        "draft",
                        "in_menu",
                        true)
                .location();
        String page = editor.replaceAll(".*(/posts/\\d+)/edit", "$1");
        assertThat(reader.get("/").text()).doesNotContain("Über uns");
        assertThat(admin.get(page + "/edit").html().select("[name=in_menu][checked]"))
                .hasSize(1);

        admin.submit(page, "_method", "put", "status", "published", "in_menu", true)
                .expect(303);
        assertThat(reader.get("/").texts(".masthead nav a")).startsWith("Code", "Über uns");

        saveRows("links[1].label", "Us", "up", 1).expect(303);
        admin.submit(page, "_method", "put", "slug", "us").expect(303);
        admin.submit(page, "_method", "delete").expect(303);
        assertThat(reader.get("/").texts(".masthead nav a")).doesNotContain("Us");

        admin.submit(page.replace("/posts", "/admin/trash") + "/restore").expect(303);
        assertThat(site.settings().menu()).startsWith(new MenuItem("Us", "/us/"));

        admin.submit(page, "_method", "put", "_in_menu", "on").expect(303);
        assertThat(reader.get("/").texts(".masthead nav a")).startsWith("Code").doesNotContain("Us");
    }

    @Test
    void anAuthorHasNoBoxAndCannotChangeTheMenu() {
        assertThat(ada.get("/posts/new?kind=page").html().select("[name=in_menu]"))
                .isEmpty();

        ada.submit("/posts", "kind", "page", "title", "About me", "content", "Me.", "in_menu", true)
                .expect(303);

        assertThat(site.settings().menu()).isEmpty();
    }

    /** Sends the page's rows as they stand, with these fields changed. */
    private Reply saveRows(Object... changed) {
        Map<Object, Object> fields = new LinkedHashMap<>(Map.of("_method", "put"));
        admin.get("/admin/settings/menu")
                .expect(200)
                .html()
                .select(".menu-rows input")
                .forEach(input -> fields.put(input.attr("name"), input.val()));
        for (int index = 0; index < changed.length; index += 2) {
            fields.put(changed[index], changed[index + 1]);
        }
        return admin.submit(
                "/admin/settings/menu",
                fields.entrySet().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray());
    }
}
