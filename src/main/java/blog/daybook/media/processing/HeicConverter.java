package blog.daybook.media.processing;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Converts a HEIC photo to JPEG with libheif's {@code heif-convert}, because Java has no decoder for it. */
final class HeicConverter {

    private static final Duration TIME_LIMIT = Duration.ofSeconds(45);
    private static final long MAX_OUTPUT_BYTES = 100L * 1024 * 1024;
    private static final int HEADER_BYTES = 1024 * 1024;

    /** The box that states an image's width and height: its length, its name and its version. */
    private static final String SIZE_BOX = "\0\0\0\u0014ispe\0\0\0\0";

    /** The program holds all the pixels in memory, so only one runs at a time. */
    private static final Semaphore TURN = new Semaphore(1, true);

    private final Path program;
    private final Duration timeLimit;

    HeicConverter(Path program, Duration timeLimit) {
        this.program = program;
        this.timeLimit = timeLimit;
    }

    static Optional<HeicConverter> onPath() {
        return Stream.of(StringUtils.tokenizeToStringArray(System.getenv("PATH"), File.pathSeparator))
                .flatMap(folder -> Stream.of(new File(folder, "heif-convert"), new File(folder, "heif-convert.exe")))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new HeicConverter(file.toPath(), TIME_LIMIT));
    }

    /** Writes into the given empty folder. Of a file that holds several photos, the first is returned. */
    Path toJpeg(Path heic, Path folder) throws IOException {
        checkStatedSizes(heic);
        try {
            TURN.acquire();
            try {
                run(heic, folder);
            } finally {
                TURN.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The conversion of a HEIC photo was interrupted");
        }
        return Stream.of("photo.jpg", "photo-1.jpg")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(HeicConverter::failed);
    }

    private static void checkStatedSizes(Path heic) throws IOException {
        byte[] header;
        try (InputStream in = Files.newInputStream(heic)) {
            header = in.readNBytes(HEADER_BYTES);
        }
        String text = new String(header, StandardCharsets.ISO_8859_1);
        for (int box = text.indexOf(SIZE_BOX); box >= 0; box = text.indexOf(SIZE_BOX, box + 1)) {
            ByteBuffer size = ByteBuffer.wrap(header).position(box + SIZE_BOX.length());
            if (size.remaining() >= 2 * Integer.BYTES) {
                new ImageHeaders(size.getInt(), size.getInt(), 1, false).checkSize();
            }
        }
    }

    private void run(Path heic, Path folder) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        program.toString(),
                        "-q",
                        "88",
                        heic.toString(),
                        folder.resolve("photo.jpg").toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        // The blog's own variables hold passwords, which a program that reads uploads should not see.
        command.environment().keySet().removeIf(name -> name.matches("(DAYBOOK|SPRING|AWS)_.*"));
        Process process = command.start();
        try {
            long deadline = System.nanoTime() + timeLimit.toNanos();
            while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
                if (System.nanoTime() - deadline > 0 || sizeOf(folder) > MAX_OUTPUT_BYTES) {
                    throw failed();
                }
            }
            if (process.exitValue() != 0) {
                throw failed();
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    private static long sizeOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    private static UnusableFileException failed() {
        return new UnusableFileException("media.invalid.heic");
    }
}
