package blog.daybook.media;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.media.processing.UploadProcessor;
import blog.daybook.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.FileSystemResource;

@Tag("slow")
class SmallHeapTest {

    /** Half of the 256 MB that a blog may run in: the application needs the other. */
    @Test
    void fiftyMegapixelsAreTurnedAndResizedInHalfTheSmallestHeap(@TempDir Path folder) throws Exception {
        Path photo = Files.write(folder.resolve("photo.jpg"), Samples.jpegWithPlace(8660, 5774, 6));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        String printed = Programs.output(List.of(
                java,
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName(),
                photo.toString()));

        assertThat(printed).contains("width=2887, height=4330", "-2400.jpg");
    }

    public static void main(String[] arguments) throws IOException {
        try (UploadProcessor bench = new UploadProcessor()) {
            System.out.println(bench.withCopies(bench.prepare(new FileSystemResource(arguments[0]))));
        }
    }
}
