package blog.daybook.markup.formulas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files of the KaTeX dependency. */
public final class KatexFiles {

    /** The version is that in pom.xml. */
    public static final String DIRECTORY = "/META-INF/resources/webjars/katex/0.16.4/dist/";

    private KatexFiles() {}

    /** KaTeX's styles and our own. Only the WOFF2 fonts are named, which keeps the others out of a static export. */
    public static String styleSheet() {
        String styles = read(DIRECTORY + "katex.min.css") + "\n" + read("/formulas/formulas.css");
        return styles.replaceAll(",url\\([^)]+\\) format\\(\"(woff|truetype)\"\\)", "");
    }

    static String read(String resource) {
        try (InputStream content = requireNonNull(KatexFiles.class.getResourceAsStream(resource), resource)) {
            return new String(content.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
