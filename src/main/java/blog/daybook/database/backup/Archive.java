package blog.daybook.database.backup;

import blog.daybook.platform.Disk;
import blog.daybook.platform.Failure;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.springframework.core.io.InputStreamSource;
import tools.jackson.core.JacksonException;

/** A backup, open for reading. */
final class Archive implements Closeable {

    private final Path path;
    private final ZipFile zip;
    private final Manifest manifest;

    private Archive(Path path, ZipFile zip) throws IOException {
        this.path = path;
        this.zip = zip;
        this.manifest = readManifest();
    }

    static Archive open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new Failure("There is no file " + path + ". Name an archive that `daybook backup` wrote.");
        }
        try {
            ZipFile zip = new ZipFile(path.toFile());
            try {
                return new Archive(path, zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException | java.io.EOFException e) {
            throw unusable(path, "it is cut short, or is no ZIP file");
        }
    }

    Manifest manifest() {
        return manifest;
    }

    /** Reads every byte that a restore would. */
    void verify() {
        for (Manifest.Rows table : manifest.tables()) {
            verify(table.path(), table.sha256(), () -> read(table));
        }
        for (Manifest.File file : manifest.files()) {
            verify(file.path(), file.sha256(), () -> read(file));
        }
    }

    InputStream read(Manifest.Rows table) throws IOException {
        return entry(table.path());
    }

    InputStream read(Manifest.File file) throws IOException {
        if (!manifest.pooled()) {
            return entry(file.path());
        }
        try {
            return Files.newInputStream(new FilePool(Disk.folderOf(path)).pathOf(file.sha256()));
        } catch (NoSuchFileException e) {
            throw unusable(path, file.path() + " is missing from the folder 'files', which belongs beside it");
        }
    }

    void copyWithFilesInside(OutputStream out) throws IOException {
        ArchiveWriter copy = new ArchiveWriter(out);
        for (Manifest.Rows table : manifest.tables()) {
            try (InputStream in = read(table)) {
                requireChecksum(table.path(), table.sha256(), copy.addFile(table.path(), in));
            }
        }
        for (Manifest.File file : manifest.files()) {
            try (InputStream in = read(file)) {
                requireChecksum(file.path(), file.sha256(), copy.addFile(file.path(), in));
            }
        }
        copy.finish(manifest.withFilesInside());
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Manifest readManifest() throws IOException {
        ZipEntry entry = zip.getEntry(Manifest.PATH);
        if (entry == null) {
            throw unusable(path, "it has no manifest, so it is no Daybook backup; `daybook import` reads exports");
        }
        // ZipFile does not check an entry's CRC, and nothing else covers the manifest.
        try (var in = new java.util.zip.CheckedInputStream(zip.getInputStream(entry), new java.util.zip.CRC32())) {
            byte[] json = in.readAllBytes();
            requireChecksum(Manifest.PATH, entry.getCrc(), in.getChecksum().getValue());
            if (Manifest.JSON.readTree(json).path("format").asInt(0) > Manifest.FORMAT) {
                throw new Failure(path + " was written by a newer Daybook. Restore it with that one.");
            }
            return Manifest.JSON.readValue(json, Manifest.class);
        } catch (JacksonException e) {
            throw unusable(path, "its manifest is not valid");
        }
    }

    private void verify(String name, String sha256, InputStreamSource content) {
        try (InputStream in = content.getInputStream()) {
            requireChecksum(name, sha256, Sha256Stream.copy(in, OutputStream.nullOutputStream()));
        } catch (IOException e) {
            throw unusable(path, name + " cannot be read");
        }
    }

    private void requireChecksum(String name, Object expected, Object actual) {
        if (!actual.equals(expected)) {
            throw unusable(path, name + " does not match its checksum");
        }
    }

    private InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw unusable(path, name + " is missing");
        }
        return zip.getInputStream(entry);
    }

    private static Failure unusable(Path path, String reason) {
        return new Failure("Cannot use " + path + ": " + reason + ". Nothing was changed. Try another backup.");
    }
}
