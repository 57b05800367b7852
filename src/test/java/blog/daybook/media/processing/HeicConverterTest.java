package blog.daybook.media.processing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.media.Samples;
import blog.daybook.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class HeicConverterTest {

    @TempDir
    Path folder;

    @Test
    void aProgramThatHangsIsEnded() throws IOException {
        Path program = Files.writeString(folder.resolve("hang"), "#!" + Programs.require("sh") + "\nexec sleep 600\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();

        assertThatThrownBy(() -> new HeicConverter(program, Duration.ofMillis(100)).toJpeg(program, folder))
                .hasMessage("media.invalid.heic");
        assertThat(ProcessHandle.current().children())
                .noneMatch(child -> child.info().commandLine().orElse("").endsWith("sleep 600"));
    }

    @Test
    void tooManyPixelsAreRefusedBeforeTheProgramRuns() throws IOException {
        Path heic = Files.write(folder.resolve("huge"), Samples.bytes("\0\0\0\u0014ispe\0\0\0\0\0\0NN\0\0NN"));

        assertThatThrownBy(() -> new HeicConverter(folder.resolve("missing"), Duration.ZERO).toJpeg(heic, folder))
                .hasMessage("media.invalid.pixels");
    }
}
