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

/** A checksum of the whole H2 file, put beside it when it is closed, since H2 keeps none of its pages. */
record H2Checksum(Path file) {

    static final int HEADER_BYTES = 8192;

    void put() throws IOException {
        String seal = checksumOfHeader() + " " + checksumOfAll();
        Disk.write(path(), out -> out.write(seal.getBytes(ISO_8859_1)));
    }

    void remove() throws IOException {
        Files.deleteIfExists(path());
    }

    /** Another header than the sealed one may mean that the file was replaced, or opened with a tool, on purpose. */
    boolean applies() throws IOException {
        return Files.exists(path()) && Files.readString(path(), ISO_8859_1).startsWith(checksumOfHeader() + " ");
    }

    boolean isUnbroken() throws IOException {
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
