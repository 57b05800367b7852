package blog.daybook.transfer.markdown;

import blog.daybook.transfer.old.Notes;
import blog.daybook.transfer.source.Fields;
import blog.daybook.transfer.source.Folder;
import blog.daybook.transfer.source.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What marks a folder as Obsidian's, and what in it is no note. Quartz makes a site of a vault. */
final class Vault {

    private static final List<String> QUARTZ = List.of("quartz.config.ts", "quartz.config.yaml");
    private static final String TEMPLATES = ".obsidian/templates.json";
    private static final Pattern IGNORED = Pattern.compile("ignorePatterns:\\s*+(\\[[^\\]]*+\\]|(?:\\s*+- .*+)++)");
    private static final Pattern LIST_MEMBER = Pattern.compile("[^\\s\"',\\[\\]-][^\"',\\]\\n]*+");
    private static final Pattern FOLDER = Pattern.compile("\"folder\"\\s*+:\\s*+\"([^\"]++)\"");
    private static final Pattern MACHINERY = Pattern.compile("(?i)(.*/)?[\\d_ .-]*templates?/.*|.*\\.excalidraw\\.md");

    private Vault() {}

    static boolean isQuartzSite(Folder folder) {
        return folder.hasFolder("content")
                && QUARTZ.stream().anyMatch(name -> folder.file(name).isPresent());
    }

    static boolean surrounds(Folder folder) {
        return Stream.iterate(folder.root(), Objects::nonNull, Path::getParent)
                .anyMatch(above -> Files.isDirectory(above.resolve(".obsidian"))
                        || QUARTZ.stream().map(above::resolve).anyMatch(Files::exists));
    }

    /** Copies of a vault often lack Obsidian's hidden folder. A note that is marked for publishing gives it away. */
    static boolean isGivenAwayBy(FrontMatter note) {
        return note.fields().isTrue("dg-publish")
                || (note.fields().isTrue("publish")
                        && (note.body().contains("[[") || note.body().contains("%%")));
    }

    /** What Quartz leaves out as {@code exclude}, and Obsidian's folder of templates as {@code templates}. */
    static Fields configOf(Folder folder) throws IOException {
        ObjectNode config = JsonNodeFactory.instance.objectNode();
        ArrayNode excluded = config.putArray("exclude");
        for (String name : QUARTZ) {
            found(IGNORED, folder, name)
                    .ifPresent(list ->
                            LIST_MEMBER.matcher(list).results().forEach(pattern -> excluded.add(pattern.group())));
        }
        found(FOLDER, folder, TEMPLATES).ifPresent(templates -> config.put("templates", templates));
        return new Fields(config);
    }

    private static Optional<String> found(Pattern pattern, Folder folder, String name) throws IOException {
        Optional<Path> file = folder.file(name);
        String text = file.isPresent() ? new TextFile(file.get(), name, null).read(Notes.IGNORED) : "";
        return pattern.matcher(text).results().map(found -> found.group(1)).findFirst();
    }

    static boolean isTemplateOrDrawing(PostFile file, Fields config) {
        return MACHINERY.matcher(file.name()).matches()
                || file.fields().get("excalidraw-plugin").exists()
                || file.name().startsWith(config.text("templates") + "/");
    }
}
