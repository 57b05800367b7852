package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.model.Origin;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A folder that Daybook exported. Its manifest lists the authors, tags, redirects and media files. */
public final class DaybookExport extends PlainFolder {

    public static final String MANIFEST = "daybook.json";

    private DaybookExport(SiteFiles site) {
        super("Markdown", site, site.data(MANIFEST));
    }

    static Optional<Generator> recognise(SiteFiles site) {
        return site.has(MANIFEST) ? Optional.of(new DaybookExport(site)) : Optional.empty();
    }

    /** Whether Daybook wrote this file, which it can tell even without the rest of the export. */
    public static boolean wrote(PostFile file) {
        return file.fields().text("id").startsWith(Origin.OWN)
                && file.fields().get("kind").exists();
    }

    @Override
    public Map<String, String> redirects() {
        Map<String, String> redirects = new LinkedHashMap<>();
        config().get("redirects")
                .members()
                .forEach(redirect -> redirects.put(redirect.text("from"), redirect.text("to")));
        return redirects;
    }
}
