package blog.daybook.transfer.formats.markdown;

import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Recognises an Obsidian vault, and the files in it that are not notes. Quartz is a generator that publishes a vault.
 */
final class Vault {

    private static final List<String> QUARTZ = List.of("quartz.config.ts", "quartz.config.yaml");
    private static final String TEMPLATES = ".obsidian/templates.json";
    private static final Pattern IGNORED = Pattern.compile("ignorePatterns:\\s*+(\\[[^\\]]*+\\]|(?:\\s*+- .*+)++)");
    private static final Pattern LIST_MEMBER = Pattern.compile("[^\\s\"',\\[\\]-][^\"',\\]\\n]*+");
    private static final Pattern FOLDER = Pattern.compile("\"folder\"\\s*+:\\s*+\"([^\"]++)\"");
    private static final Pattern IN_TEMPLATES = Pattern.compile("(?i)(.*/)?[\\d_ .-]*templates?/.*");

    private Vault() {}

    static boolean isQuartzSite(Folder folder) {
        return folder.hasFolder("content")
                && QUARTZ.stream().anyMatch(name -> folder.file(name).isPresent());
    }

    static boolean surrounds(Folder folder) {
        return Stream.concat(Stream.of(".obsidian"), QUARTZ.stream())
                .anyMatch(name -> holderOf(name, folder.root()).isPresent());
    }

    private static Optional<Path> holderOf(String name, Path notes) {
        return Stream.iterate(notes, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(name)))
                .findFirst();
    }

    /**
     * Copies of a vault often lack Obsidian's hidden folder. A folder still counts as a vault if a note is marked for
     * publishing, unless every file has a title, as a generator's posts do.
     */
    static boolean isSuggestedBy(Supplier<Stream<Fields>> notes) {
        return notes.get().anyMatch(note -> note.isTrue("publish", "dg-publish"))
                && notes.get()
                        .anyMatch(note ->
                                note.isTrue("dg-publish") || !note.get("title").exists());
    }

    /**
     * Returns Quartz's ignored paths as {@code exclude} and Obsidian's template folder as {@code templates}, both
     * relative to the folder of notes.
     */
    static Fields configOf(Path notes) throws IOException {
        ObjectNode config = JsonNodeFactory.instance.objectNode();
        ArrayNode excluded = config.putArray("exclude");
        for (String name : QUARTZ) {
            pathsIn(name, IGNORED, "content/", notes).forEach(excluded::add);
        }
        pathsIn(TEMPLATES, FOLDER, "", notes).forEach(templates -> config.put("templates", templates));
        return new Fields(config);
    }

    /**
     * Reads the paths listed in a configuration file in or above the folder of notes. In that file they are relative to
     * the folder {@code base} beside it.
     */
    private static List<String> pathsIn(String name, Pattern list, String base, Path notes) throws IOException {
        Optional<Path> holder = holderOf(name, notes);
        if (holder.isEmpty()) {
            return List.of();
        }
        String within = (new Folder(holder.get()).nameOf(notes) + "/").replaceFirst("^" + base, "");
        return list.matcher(new TextFile(holder.get().resolve(name), name, null).read(Notes.IGNORED))
                .results()
                .flatMap(found -> LIST_MEMBER.matcher(found.group(1)).results())
                .map(MatchResult::group)
                .map(path -> path.startsWith(within) ? path.substring(within.length()) : path)
                .toList();
    }

    /**
     * A nested folder named "Templates" may hold ordinary notes, so its files count only if they contain template
     * syntax.
     */
    static boolean isTemplateOrDrawing(PostFile file, String body, Fields config) {
        Matcher templates = IN_TEMPLATES.matcher(file.name());
        return (templates.matches() && (templates.group(1) == null || body.contains("{{") || body.contains("<%")))
                || file.name().startsWith(config.text("templates") + "/")
                || file.name().endsWith(".excalidraw.md")
                || file.fields().get("excalidraw-plugin").exists();
    }
}
