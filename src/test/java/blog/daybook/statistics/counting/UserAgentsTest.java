package blog.daybook.statistics.counting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserAgentsTest {

    private static final String WEBKIT = " AppleWebKit/537.36 (KHTML, like Gecko) ";

    private final UserAgents userAgents = new UserAgents();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mozilla/5.0 (Windows NT 10.0; Win64; x64)" + WEBKIT + "Chrome/140.0.0.0 Safari/537.36 Edg/140.0.0.0",
                "Mozilla/5.0 (Linux; Android 13; CUBOT KingKong)" + WEBKIT + "Chrome/120.0.0.0 Mobile Safari/537.36",
                "Mozilla/5.0 (Linux; Android 15; Google Pixel 8)" + WEBKIT + "Chrome/138.0.0.0 Mobile Safari/537.36",
                "Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X)" + WEBKIT + "Mobile/15E148",
                "Lynx/2.9.0 libwww-FM/2.14"
            })
    void theseAreBrowsers(String name) {
        assertThat(userAgents.isBrowser(name)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "curl/8.5.0",
                "Mozilla/5.0",
                "Mozilla/5.0 (X11; Linux x86_64)" + WEBKIT + "HeadlessChrome/140.0.0.0 Safari/537.36",
                "Mozilla/5.0 (X11; Linux x86_64)" + WEBKIT + "Chrome/140.0.0.0 (+https://example.org/about)",
                "Mozilla/5.0 (Linux; Android 6.0.1)" + WEBKIT + "Chrome/140.0.0.0 (compatible; Example)",
                "Mozilla/5.0 (X11; Linux x86_64)" + WEBKIT + "ExampleSPIDER"
            })
    void theseAreNot(String name) {
        assertThat(userAgents.isBrowser(name)).isFalse();
    }
}
