package blog.daybook.database.engine.h2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import blog.daybook.platform.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A checksum of the whole H2 file, which is written beside it when it is closed. H2 has no checksums for the content of
 * its pages.
 */
record H2Checksum(Path file) {

    static final int HEADER_BYTES = 8192;

    void put() throws IOException {
        String checksums = checksumOfHeader() + " " + checksumOfAll();
        Disk.write(path(), out -> out.write(checksums.getBytes(ISO_8859_1)));
    }

    void remove() throws IOException {
        Files.deleteIfExists(path());
    }

    /**
     * The checksum applies only if the header is unchanged. A different header may mean that the file was deliberately
     * replaced or opened with a tool.
     */
    boolean applies() throws IOException {
        return Files.exists(path()) && Files.readString(path(), ISO_8859_1).startsWith(checksumOfHeader() + " ");
    }

    boolean matches() throws IOException {
        return Files.readString(path(), ISO_8859_1).endsWith(" " + checksumOfAll());
    }

    private Path path() {
        return file.resolveSibling("checksum");
    }

    private String checksumOfHeader() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            CRC32C checksum = new CRC32C();
            checksum.update(in.readNBytes(HEADER_BYTES));
            return Long.toHexString(checksum.getValue());
        }
    }

    private String checksumOfAll() throws IOException {
        try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return size + ":" + Long.toHexString(in.getChecksum().getValue());
        }
    }
}
