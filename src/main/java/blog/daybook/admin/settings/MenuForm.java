package blog.daybook.admin.settings;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.site.MenuItem;
import blog.daybook.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/**
 * The menu as rows. Each button of a row saves all of them.
 *
 * @param up the row that moves up, if its button was pressed; likewise {@code down} and {@code remove}
 */
public record MenuForm(
        List<Row> links,
        @Nullable Integer up,
        @Nullable Integer down,
        @Nullable Integer remove) {

    private static final Row EMPTY = new Row("", "");

    public MenuForm {
        links = requireNonNullElse(links, List.<Row>of()).stream()
                .map(row -> requireNonNullElse(row, EMPTY))
                .toList();
    }

    /** The empty row at the end is for a new link. */
    static MenuForm of(List<MenuItem> menu) {
        Stream<Row> rows = menu.stream().map(item -> new Row(item.label(), item.address()));
        return new MenuForm(Stream.concat(rows, Stream.of(EMPTY)).toList(), null, null, null);
    }

    /** A row needs both of its fields, unless it is empty or is being removed. */
    void check(Errors errors) {
        for (int index = 0; index < links.size(); index++) {
            Row row = links.get(index);
            if (row.equals(EMPTY) || Objects.equals(remove, index)) {
                continue;
            }
            if (row.label().isEmpty()) {
                errors.rejectValue("links[" + index + "].label", "menu.invalid.label");
            }
            if (!MenuItem.isAddress(row.address())) {
                errors.rejectValue("links[" + index + "].address", "menu.invalid.address");
            }
        }
    }

    List<MenuItem> menu() {
        List<Row> rows = new ArrayList<>(links);
        if (remove != null && isRow(remove)) {
            rows.set(remove, EMPTY);
        } else if (up != null && isRow(up) && isRow(up - 1)) {
            Collections.swap(rows, up, up - 1);
        } else if (down != null && isRow(down) && isRow(down + 1)) {
            Collections.swap(rows, down, down + 1);
        }
        return rows.stream()
                .filter(row -> !row.equals(EMPTY))
                .map(row -> new MenuItem(row.label(), row.address()))
                .toList();
    }

    private boolean isRow(int index) {
        return index >= 0 && index < links.size();
    }

    public record Row(String label, String address) {

        public Row {
            label = Text.line(label);
            address = Text.line(address).replace(" ", "%20");
        }
    }
}
