package blog.daybook.media.processing;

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
import java.util.Optional;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.StreamUtils;

/** Turns one upload into the files that are served, working in a temporary folder. */
public final class UploadProcessor implements AutoCloseable {

    public static final int MAX_MEGABYTES = 50;
    public static final long MAX_PREVIEW_BYTES = 600_000;
    public static final String PREVIEW_SUFFIX = "-0.jpg";

    private static final int GOOD_PREVIEW_WIDTH = 800;
    private static final long MAX_BYTES = MAX_MEGABYTES * 1024L * 1024;
    private static final int HASH_BYTES = 16;

    private final Path folder;
    private boolean resizable;

    public UploadProcessor() throws IOException {
        this.folder = Files.createTempDirectory("daybook-upload");
    }

    /**
     * The file is named by its hash after the metadata is removed, so that an exported file is recognised when it is
     * imported again.
     */
    public ProcessedUpload prepare(InputStreamSource content) throws IOException {
        Path upload = convertIfHeic(receive(content));
        FileType type = FileType.of(upload);
        if (!type.kind().equals("image")) {
            if (type == FileType.MP4 || type == FileType.MOV || type == FileType.M4A) {
                VideoLocationFilter.erase(upload);
            }
            return named(upload, type, 0, 0);
        }
        Path clean = file("clean");
        ImageHeaders headers = MetadataFilter.copy(type, upload, clean);
        headers.checkSize();
        resizable = ImageResizer.canRedraw(type, headers);
        if (!resizable || headers.isUpright()) {
            return named(clean, type, headers.width(), headers.height());
        }
        ImageResizer.ImageFile upright =
                ImageResizer.rotateUpright(clean, type, headers.orientation(), file("upright"));
        return named(upright.file(), upright.type(), upright.width(), upright.height());
    }

    private Path receive(InputStreamSource content) throws IOException {
        Path upload = file("upload");
        try (InputStream in = content.getInputStream();
                OutputStream out = Files.newOutputStream(upload)) {
            if (StreamUtils.copyRange(in, out, 0, MAX_BYTES) > MAX_BYTES) {
                throw new UnusableFileException("media.invalid.bytes", MAX_MEGABYTES);
            }
        }
        if (Files.size(upload) == 0) {
            throw new UnusableFileException("media.invalid.empty");
        }
        return upload;
    }

    private Path convertIfHeic(Path upload) throws IOException {
        Optional<HeicConverter> converter = FileType.isHeic(upload) ? HeicConverter.onPath() : Optional.empty();
        if (converter.isEmpty()) {
            return upload;
        }
        Path jpeg = converter.get().toJpeg(upload, Files.createTempDirectory(folder, "heic"));
        // A larger file could not be imported again from an export.
        if (Files.size(jpeg) > MAX_BYTES) {
            throw new UnusableFileException("media.invalid.bytes", MAX_MEGABYTES);
        }
        return jpeg;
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

    /**
     * Adds the resized copies. A copy whose file is no smaller than the original, as is common for screenshots, is left
     * out.
     */
    public ProcessedUpload withCopies(ProcessedUpload image) throws IOException {
        String hash = image.name().substring(0, image.name().indexOf('.'));
        FileType type = FileType.ofName(image.name()).orElseThrow();
        List<String> copies = new ArrayList<>();
        boolean hasPreview = image.bytes() < MAX_PREVIEW_BYTES;
        for (ImageResizer.ImageFile copy :
                resizable ? ImageResizer.resize(file(image.name()), type) : List.<ImageResizer.ImageFile>of()) {
            if (Files.size(copy.file()) < image.bytes()) {
                String name = hash + "-" + copy.width() + "." + copy.type().extension();
                hasPreview |= copy.width() >= GOOD_PREVIEW_WIDTH && Files.size(copy.file()) < MAX_PREVIEW_BYTES;
                Files.move(copy.file(), file(name));
                copies.add(0, name);
            }
        }
        String preview = hash + PREVIEW_SUFFIX;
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
