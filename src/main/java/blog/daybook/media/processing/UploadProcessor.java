package blog.daybook.media.processing;

import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaLibrary;
import blog.daybook.media.PreviewImages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.StreamUtils;

/** A temporary folder in which one upload becomes the files that are served. */
public final class UploadProcessor implements AutoCloseable {

    private static final long MAX_BYTES = MediaLibrary.MAX_MEGABYTES * 1024L * 1024;
    private static final int HASH_BYTES = 16;

    private final Path folder;
    private boolean resizable;

    public UploadProcessor() throws IOException {
        this.folder = Files.createTempDirectory("daybook-upload");
    }

    /** The name comes from the cleaned file, so a file that was exported is recognised when it comes back. */
    public ProcessedUpload prepare(InputStreamSource content) throws IOException {
        Path upload = receive(content);
        FileType type = FileType.of(upload);
        if (!type.kind().equals("image")) {
            if (type == FileType.MP4 || type == FileType.MOV || type == FileType.M4A) {
                VideoLocationFilter.erase(upload);
            }
            return named(upload, type, 0, 0);
        }
        Path clean = file("clean");
        ImageHeaders facts = MetadataFilter.copy(type, upload, clean);
        facts.checkSize();
        resizable = ImageResizer.canRedraw(type, facts);
        if (!resizable || facts.isUpright()) {
            return named(clean, type, facts.width(), facts.height());
        }
        ImageResizer.Drawn upright = ImageResizer.turnUpright(clean, type, facts.orientation(), file("upright"));
        return named(upright.file(), upright.type(), upright.width(), upright.height());
    }

    private Path receive(InputStreamSource content) throws IOException {
        Path upload = file("upload");
        try (InputStream in = content.getInputStream();
                OutputStream out = Files.newOutputStream(upload)) {
            if (StreamUtils.copyRange(in, out, 0, MAX_BYTES) > MAX_BYTES) {
                throw new UnusableFileException("media.invalid.bytes", MediaLibrary.MAX_MEGABYTES);
            }
        }
        if (Files.size(upload) == 0) {
            throw new UnusableFileException("media.invalid.empty");
        }
        return upload;
    }

    private ProcessedUpload named(Path file, FileType type, int width, int height) throws IOException {
        String name = hashOf(file) + "." + type.extension();
        return new ProcessedUpload(name, Files.size(Files.move(file, file(name))), width, height, List.of());
    }

    private static String hashOf(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** A copy that is no lighter than the original, as often with a screenshot, is left out. */
    public ProcessedUpload withCopies(ProcessedUpload image) throws IOException {
        String hash = image.name().substring(0, image.name().indexOf('.'));
        FileType type = FileType.ofName(image.name()).orElseThrow();
        List<String> copies = new ArrayList<>();
        boolean hasPreview = image.bytes() < PreviewImages.MAX_BYTES;
        for (ImageResizer.Drawn copy : resizable ? ImageResizer.resize(file(image.name()), type) : List.<ImageResizer.Drawn>of()) {
            if (Files.size(copy.file()) < image.bytes()) {
                String name = hash + "-" + copy.width() + "." + copy.type().extension();
                hasPreview |=
                        copy.width() >= PreviewImages.GOOD_WIDTH && Files.size(copy.file()) < PreviewImages.MAX_BYTES;
                Files.move(copy.file(), file(name));
                copies.add(0, name);
            }
        }
        String preview = hash + MediaFile.PREVIEW_SUFFIX;
        if (!hasPreview
                && (resizable || type == FileType.GIF || type == FileType.PNG)
                && drawPreview(image, type, preview)) {
            copies.add(preview);
        }
        return new ProcessedUpload(image.name(), image.bytes(), image.width(), image.height(), copies);
    }

    /** Browsers play some animations that Java cannot decode, so those are taken without a preview. */
    private boolean drawPreview(ProcessedUpload image, FileType type, String name) throws IOException {
        try {
            ImageResizer.drawPreview(file(image.name()), type, file(name));
            return true;
        } catch (UnusableFileException undecodable) {
            return false;
        }
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }
}
