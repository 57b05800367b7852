package blog.daybook.writing.revisions;

import blog.daybook.messages.Messages;
import blog.daybook.posts.PostEdit;
import blog.daybook.views.Dates;
import com.ibm.icu.text.ListFormatter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Compares two versions of a post: the title, the text, and the side panel's fields in words. */
@Component
public class Comparisons {

    private final Messages messages;
    private final Dates dates;

    Comparisons(Messages messages, Dates dates) {
        this.messages = messages;
        this.dates = dates;
    }

    public List<Diff.Piece> between(PostEdit before, PostEdit after) {
        List<Diff.Piece> pieces = new ArrayList<>(Diff.between(before.title() + "\n\n", after.title() + "\n\n"));
        pieces.addAll(Diff.between(before.content(), after.content()));
        Map<String, String> old = panelOf(before);
        panelOf(after).forEach((label, value) -> {
            String was = old.getOrDefault(label, "");
            if (!was.equals(value)) {
                pieces.add(new Diff.Piece("same", "\n\n" + messages.get(label) + ": "));
                pieces.addAll(Diff.between(was, value));
            }
        });
        return Folding.fold(pieces);
    }

    /** The first version has nothing before it. */
    Changes summarise(@Nullable PostEdit before, PostEdit after) {
        if (before == null) {
            return new Changes(messages.get("revisions.first"), Words.change("", after.content()));
        }
        List<String> labels = new ArrayList<>();
        if (!before.title().equals(after.title())) {
            labels.add("editor.title");
        }
        if (!before.content().equals(after.content()) || before.format() != after.format()) {
            labels.add("editor.content");
        }
        Map<String, String> old = panelOf(before);
        panelOf(after).forEach((label, value) -> {
            if (!value.equals(old.get(label))) {
                labels.add(label);
            }
        });
        String fields = ListFormatter.getInstance(LocaleContextHolder.getLocale())
                .format(labels.stream().map(messages::get).toList());
        return new Changes(
                labels.isEmpty() ? messages.get("revisions.unchanged") : messages.get("revisions.changed", fields),
                Words.change(before.content(), after.content()));
    }

    private Map<String, String> panelOf(PostEdit post) {
        Instant date = post.publishedAt();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("tags.title", String.join(", ", post.tags()));
        fields.put("editor.date", date == null ? "" : dates.moment(date));
        fields.put("editor.slug", post.slug());
        fields.put("editor.excerpt", post.excerpt());
        fields.put("editor.cover", post.cover());
        fields.put("editor.pinned", post.pinned() ? "✓" : "✗");
        fields.put("editor.commentsOpen", post.commentsOpen() ? "✓" : "✗");
        fields.put("editor.listed", post.listed() ? "✓" : "✗");
        fields.put("editor.translationOf", Objects.toString(post.translationOf(), ""));
        fields.put("editor.name", post.name());
        fields.put("editor.language", post.language());
        fields.put("editor.kind", messages.get("kind." + post.kind()));
        return fields;
    }

    /** A sentence that names the fields that changed, and by how many words the text did. */
    public record Changes(String fields, Words.Change words) {}
}
