package blog.daybook.transfer.formats.markdown.rules;

import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.io.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The data files of an Eleventy site, which give front matter to the files in their folders. */
public final class EleventyData {

    private static final List<String> ENDINGS = List.of(
            "json", "yaml", "yml", "11tydata.json", "11tydata.yaml", "11tydata.js", "11tydata.cjs", "11tydata.mjs");

    private final SiteFiles site;
    private final Fields global;
    private final Map<String, Data> byStem = new HashMap<>();

    /** The unread code is that of a file whose exported object is not literal. */
    private record Data(Fields values, String unreadCode) {}

    public EleventyData(SiteFiles site, String dataFolder) {
        this.site = site;
        this.global = Layers.merge(Stream.of("eleventyComputed", "permalink", "draft")
                .map(name -> Layers.of(name, globalIn(site, dataFolder, List.of(name))))
                .toList());
    }

    /** The title, address and language, from the data files in which starter sites keep them. */
    public static Fields metadataOf(SiteFiles site, String dataFolder) {
        return globalIn(site, dataFolder, List.of("metadata", "site", "meta"));
    }

    private static Fields globalIn(SiteFiles site, String dataFolder, List<String> names) {
        return site.find(names.stream().map(name -> dataFolder + name).toList(), "json", "yaml", "js", "cjs", "mjs")
                .map(name -> name.matches(".*js") ? site.script(name).exported() : site.data(name))
                .orElse(Fields.NONE);
    }

    /** Deeper folders win, and computed values win over the front matter. Tags add up. */
    public PostFile applyTo(PostFile file) {
        List<Fields> layers = new ArrayList<>(List.of(global));
        dataFor(file).forEach(data -> layers.add(data.values()));
        layers.add(file.fields());
        Fields merged = Layers.merge(layers);
        if (!merged.exists()) {
            return file;
        }
        ObjectNode values = (ObjectNode) merged.node().deepCopy();
        ArrayNode tags = values.putArray("tags");
        layers.forEach(layer -> layer.get("tags").texts().forEach(tags::add));
        for (String name : List.of("permalink", "draft")) {
            Fields computed = merged.get("eleventyComputed").get(name);
            // Code that computes a permalink passes on the one in the front matter, if there is one.
            if (computed.exists()
                    && !(Script.isCode(computed) && !file.fields().text(name).isEmpty())) {
                values.set(name, computed.node());
            }
        }
        // These dates are those of the file or of its commits.
        if (merged.text("date").matches("(?i)(git )?(last modified|created)")) {
            values.remove("date");
        }
        return file.with(new Fields(values));
    }

    public String unreadCodeFor(PostFile file) {
        return dataFor(file).map(Data::unreadCode).collect(Collectors.joining(" "));
    }

    /** A folder's data file has the folder's name, and a file's has the file's. */
    private Stream<Data> dataFor(PostFile file) {
        Stream<String> folders = SitePaths.upFrom(file.sitePath())
                .skip(1)
                .sorted()
                .map(folder -> folder + "/" + StringUtils.getFilename(folder));
        return Stream.concat(
                folders.map(stem -> byStem.computeIfAbsent(stem, this::read)),
                Stream.of(read(StringUtils.stripFilenameExtension(file.sitePath()))));
    }

    private Data read(String stem) {
        List<Fields> values = new ArrayList<>();
        StringBuilder unread = new StringBuilder();
        ENDINGS.stream()
                .map(ending -> stem + "." + ending)
                .filter(site.names()::contains)
                .forEach(name -> {
                    if (name.endsWith("js")) {
                        Script script = site.script(name);
                        values.add(script.exported());
                        unread.append(script.exported().exists() ? "" : script.code());
                    } else {
                        values.add(site.data(name));
                    }
                });
        return new Data(Layers.merge(values), unread.toString());
    }
}
