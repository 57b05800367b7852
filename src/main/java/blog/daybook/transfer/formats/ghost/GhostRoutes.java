package blog.daybook.transfer.formats.ghost;

import blog.daybook.posts.redirects.Redirects;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Ghost keeps custom addresses and redirects outside its export, in files of its content folder. */
final class GhostRoutes {

    private static final List<String> FOLDERS = List.of("", "content/settings/", "content/data/", "settings/", "data/");
    private static final Pattern ANCHORS = Pattern.compile("^\\^|(?:\\(\\\\?/\\)\\?|\\\\?/\\?)?\\$?$|\\\\(?=[/.-])");
    private static final Pattern LITERAL = Pattern.compile("/[^\\s*+?()\\[\\]{}|\\\\$]++");
    private static final Pattern TARGET = Pattern.compile("(?:https?://|/(?![/\\\\]))[^\\s$]*+");

    private final Fields routes;
    private final Map<String, String> redirects = new LinkedHashMap<>();
    private final MultiValueMap<String, String> sourcesByTarget = new LinkedMultiValueMap<>();
    private final List<String> notFollowed = new ArrayList<>();

    GhostRoutes(Folder folder) throws IOException {
        routes = read(folder, "routes.yaml", new YAMLMapper());
        read(folder, "redirects.json", new JsonMapper())
                .members()
                .forEach(rule -> redirect(rule.text("from"), rule.text("to")));
        read(folder, "redirects.yaml", new YAMLMapper())
                .node()
                .forEach(status -> status.forEachEntry((from, to) -> redirect(from, new Fields(to).text())));
    }

    private Fields read(Folder folder, String name, ObjectMapper mapper) throws IOException {
        Optional<Path> file = FOLDERS.stream()
                .flatMap(place -> folder.file(place + name).stream())
                .findFirst();
        try {
            return file.isEmpty()
                    ? Fields.NONE
                    : new Fields(mapper.readTree(new TextFile(file.get(), name, null).read(Notes.IGNORED)));
        } catch (JacksonException | UnreadableException e) {
            notFollowed.add(name + ": " + Text.cut(Text.line(e.getMessage()), 200));
            return Fields.NONE;
        }
    }

    /** Ghost's redirect sources are regular expressions. Only those that match a single address can be imported. */
    private void redirect(String from, String to) {
        String source = ANCHORS.matcher(from).replaceAll("");
        if (LITERAL.matcher(source).matches() && TARGET.matcher(to).matches()) {
            redirects.put(source, OldAddress.encode(to));
            sourcesByTarget.add(Redirects.sourceOf(OldAddress.decode(to)), source);
        } else {
            notFollowed.add(from + " → " + to);
        }
    }

    void report(Notes.At notes) {
        notFollowed.forEach(rule -> notes.add(Reason.VALUE_DROPPED, rule));
    }

    /** Each collection's pattern, with placeholders such as {@code {slug}}. */
    List<String> permalinks() {
        return routes.get("collections")
                .node()
                .valueStream()
                .map(collection -> new Fields(collection).text("permalink"))
                .filter(pattern -> !pattern.isEmpty())
                .toList();
    }

    /** Returns the tag with the additional address that routes.yaml gave it. */
    OldTag routed(OldTag tag) {
        String page = routes.get("taxonomies").text("tag").replace("{slug}", tag.slug());
        return page.isEmpty() || tag.hidden()
                ? tag
                : new OldTag(
                        tag.name(),
                        tag.slug(),
                        false,
                        Stream.concat(tag.addresses().stream(), Stream.of(page)).toList(),
                        Stream.concat(tag.feeds().stream(), Stream.of(page + "rss/"))
                                .toList());
    }

    /** The addresses that redirected to this one. */
    List<String> leadingTo(String address) {
        return sourcesByTarget.getOrDefault(Redirects.sourceOf(address), List.of());
    }

    Map<String, String> redirects() {
        return redirects;
    }
}
