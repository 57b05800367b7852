package blog.daybook.transfer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.StreamUtils;

/** Unpacks ZIP, gzip and tar files into a folder, up to a limit that counts the bytes really written. */
public final class Unpacker {

    private static final int TAR_HEADER = 512;
    /** These bytes are counted for each entry, so that an archive of millions of empty files also reaches the limit. */
    private static final int ENTRY_OVERHEAD = 4096;

    private final Folder target;
    private final long limit;
    private final Notes notes;
    private long written;

    public Unpacker(Folder target, long limit, Notes notes) {
        this.target = target;
        this.limit = limit;
        this.notes = notes;
    }

    /** Returns whether the file was an archive at all. */
    public boolean unpack(Path file, String name) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            byte[] head = peek(in);
            if (ZipArchiveInputStream.matches(head, head.length)) {
                unzip(file, name);
            } else if (isTar(head)) {
                untar(in, name);
            } else if (head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B) {
                gunzip(in, name);
            } else {
                return false;
            }
            return true;
        } catch (AccessDeniedException e) {
            throw e;
        } catch (IOException e) {
            throw new UnreadableException(
                    "archive",
                    name,
                    requireNonNullElse(
                            NestedExceptionUtils.getMostSpecificCause(e).getMessage(), "EOF"));
        }
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(TAR_HEADER);
        byte[] head = in.readNBytes(TAR_HEADER);
        in.reset();
        return head;
    }

    private static boolean isTar(byte[] head) {
        return TarArchiveInputStream.matches(head, head.length);
    }

    private void unzip(Path file, String name) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Charset legacy = encodingOfNames(entries, name);
            for (ZipArchiveEntry entry : entries) {
                if (entry.getGeneralPurposeBit().usesEncryption()) {
                    throw new UnreadableException("encrypted", name);
                }
                String entryName = hasLegacyName(entry) ? new String(entry.getRawName(), legacy) : entry.getName();
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    if (store(in, entry, entryName, entry.isUnixSymlink(), name)
                            && in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entryName + ": CRC");
                    }
                }
            }
        }
    }

    /** Windows writes names in the code page of its language, and does not say which that is. */
    private static Charset encodingOfNames(List<ZipArchiveEntry> entries, String name) {
        String names = entries.stream()
                .filter(Unpacker::hasLegacyName)
                .map(entry -> new String(entry.getRawName(), StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining("\n"));
        try {
            Charset guess = Encodings.guess(names, name);
            return guess.equals(Encodings.WESTERN) ? Charset.forName("IBM850") : guess;
        } catch (UnreadableException e) {
            return Charset.forName("GB18030");
        }
    }

    private static boolean hasLegacyName(ZipArchiveEntry entry) {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                && new String(entry.getRawName(), UTF_8).indexOf('\uFFFD') >= 0;
    }

    private void gunzip(InputStream packed, String name) throws IOException {
        try (InputStream in = new BufferedInputStream(new GZIPInputStream(packed))) {
            if (isTar(peek(in))) {
                untar(in, name);
            } else {
                copy(in, target.prepare(name.replaceFirst("(?i)(?<=.)\\.gz(ip)?$", "")), name);
            }
        }
    }

    private void untar(InputStream in, String name) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(in, UTF_8.name());
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            store(tar, entry, entry.getName(), entry.isSymbolicLink() || entry.isLink(), name);
        }
    }

    private boolean store(InputStream in, ArchiveEntry entry, String entryName, boolean link, String archive)
            throws IOException {
        if (entry.isDirectory() || entryName.endsWith("\\")) {
            return false;
        }
        if (link || entryName.startsWith("/") || target.locate(entryName).isEmpty()) {
            notes.add(Reason.OUTSIDE_FOLDER, archive, entryName);
            return false;
        }
        Path file = target.prepare(entryName);
        written += ENTRY_OVERHEAD;
        copy(in, file, archive);
        Files.setLastModifiedTime(
                file, FileTime.from(entry.getLastModifiedDate().toInstant()));
        return true;
    }

    private void copy(InputStream in, Path file, String archive) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            written += StreamUtils.copyRange(in, out, 0, Math.max(0, limit - written));
        }
        if (written > limit) {
            throw new UnreadableException("large", archive);
        }
    }
}
