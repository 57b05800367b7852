package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.model.Html;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlPlayerTest {

    @ParameterizedTest
    @CsvSource({
        "http://de.youtube.com/watch?feature=a&amp;v=abcdefghijk, https://www.youtube-nocookie.com/embed/abcdefghijk",
        "http://www.youtube.com/v/abcdefghijk&hl=en, https://www.youtube-nocookie.com/embed/abcdefghijk",
        "//www.youtube-nocookie.com/embed/abcdefghijk, https://www.youtube-nocookie.com/embed/abcdefghijk",
        "youtu.be/abcdefghijk?t=90, https://www.youtube-nocookie.com/embed/abcdefghijk?start=90",
        "https://player.vimeo.com/video/123, https://player.vimeo.com/video/123",
        "http://vimeo.com/moogaloop.swf?clip_id=123&server=a, https://player.vimeo.com/video/123",
        "https://old.example/?from=vimeo.com/123, ''"
    })
    void aVideoIsKnownByTheAddressesThatOldPostsUse(String address, String player) {
        assertThat(Jsoup.parse(Html.player(address).orElse("")).select("iframe").attr("src"))
                .isEqualTo(player);
    }
}
