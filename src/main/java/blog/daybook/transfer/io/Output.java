package blog.daybook.transfer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Where an export's files go: a folder or an archive. */
@FunctionalInterface
public interface Output {

    void write(String name, InputStream content) throws IOException;

    default void write(String name, String text) throws IOException {
        write(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    static Output into(Folder folder) {
        return (name, content) -> Files.copy(content, folder.prepare(name));
    }

    static Output into(ZipOutputStream zip) {
        return (name, content) -> {
            zip.putNextEntry(new ZipEntry(name));
            content.transferTo(zip);
            zip.closeEntry();
        };
    }
}
