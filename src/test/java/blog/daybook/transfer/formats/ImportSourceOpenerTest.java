package blog.daybook.transfer.formats;

import static blog.daybook.transfer.formats.ImportFormat.Precedence.EXPORT;
import static blog.daybook.transfer.formats.ImportFormat.Precedence.FOLDER;
import static blog.daybook.transfer.formats.ImportFormat.Precedence.LAST_RESORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportSourceOpenerTest {

    private static final List<ImportFormat> FORMATS = List.of(
            new WordFormat("feed", LAST_RESORT),
            new WordFormat("first", EXPORT),
            new WordFormat("second", EXPORT),
            new WordFormat("posts", FOLDER));

    @TempDir
    Path folder;

    private final List<String> noted = new ArrayList<>();

    @Test
    void lastResortIsUsedOnlyIfNothingElseIsFound() throws IOException {
        assertThat(formatAfterAdding("a.xml", "feed")).isEqualTo("feed");
        assertThat(formatAfterAdding("b.xml", "feed second first")).isEqualTo("first");
        assertThat(noted).isEmpty();
    }

    @Test
    void twoExportsAreRefusedUnlessTheyLieInAFolderOfPosts() throws IOException {
        formatAfterAdding("a.xml", "first");

        assertThatThrownBy(() -> formatAfterAdding("b.xml", "second")).hasMessage("several [a.xml, b.xml]");
        assertThat(formatAfterAdding("c.txt", "posts")).isEqualTo("posts");
        assertThat(noted).containsExactly("OTHER_EXPORT a.xml", "OTHER_EXPORT b.xml");
    }

    private String formatAfterAdding(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        Notes notes = (reason, place, detail) -> noted.add(reason + " " + place);
        ImportSource source = new ImportSourceOpener(FORMATS, ImportOptions.PLAIN, ZoneOffset.UTC, notes)
                .open(folder, "blog", folder);
        return source.blog().site().format();
    }

    /** Recognises the files that contain its word. */
    private record WordFormat(String word, Precedence precedence) implements ImportFormat, OldBlog {

        @Override
        public boolean recognises(String name, String opening) {
            return opening.contains(word);
        }

        @Override
        public OldBlog open(List<TextFile> files, ImportContext context) {
            return this;
        }

        @Override
        public void read(Consumer<Entry> entries, Notes notes) {}

        @Override
        public OldSite site() {
            return new OldSite(word, Map.of(), List.of(), Map.of(), List.of());
        }
    }
}
