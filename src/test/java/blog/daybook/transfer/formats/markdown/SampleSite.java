package blog.daybook.transfer.formats.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.media.Samples;
import blog.daybook.transfer.io.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;

/** A small site that is kept in one text file, in which a line {@code == path} starts each of its files. */
final class SampleSite {

    private SampleSite() {}

    static String text(String name) throws IOException {
        return new ClassPathResource("sites/" + name).getContentAsString(UTF_8);
    }

    static Map<String, String> filesIn(String sample) {
        Map<String, String> files = new LinkedHashMap<>();
        Arrays.stream(("\n" + sample).split("\n== ")).skip(1).forEach(file -> {
            String[] nameAndText = (file + "\n").split("\n", 2);
            files.put(nameAndText[0], nameAndText[1]);
        });
        return files;
    }

    /** Each image is made up, and differs from the others. */
    static void write(Map<String, String> files, Path folder) throws IOException {
        int width = 20;
        for (Map.Entry<String, String> file : files.entrySet()) {
            byte[] content = file.getKey().endsWith(".png")
                    ? Samples.picture("png", width++, 20)
                    : file.getValue().getBytes(UTF_8);
            Files.write(new Folder(folder).prepare(file.getKey()), content);
        }
    }
}
