package blog.daybook.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PageTextTest {

    @Test
    void shortAndVeryLongTextsComeOutWholeAndInOrder() throws IOException {
        Random random = new Random(10);
        PageText page = new PageText();
        StringBuilder expected = new StringBuilder();
        for (int piece = 0; piece < 200; piece++) {
            String text = "a".repeat(random.nextInt(5)) + "é字🌊".repeat(random.nextInt(piece % 20 == 0 ? 50_000 : 900));
            if (random.nextBoolean()) {
                page.write(text);
            } else {
                page.write(text.toCharArray());
            }
            page.write('.');
            expected.append(text).append('.');
        }

        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        page.writeUtf8To(sent);

        assertThat(sent.toByteArray()).isEqualTo(expected.toString().getBytes(UTF_8));
    }
}
