package blog.daybook.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainHttpWarningTest {

    @ParameterizedTest
    @CsvSource({
        "http://localhost:8080, 127.0.0.1, false",
        "http://[::1]:8080, ::1, false",
        "https://example.org, 0.0.0.0, false",
        "http://localhost:8080, 0.0.0.0, true",
        "http://example.org, 127.0.0.1, true",
        "http://localhost.example.org, 127.0.0.1, true"
    })
    void warnsWhenPasswordsWouldLeaveTheMachineUnencrypted(String origin, String listening, boolean exposed)
            throws IOException {
        assertThat(PlainHttpWarning.isExposed(origin, listening == null ? null : InetAddress.getByName(listening)))
                .isEqualTo(exposed);
    }
}
