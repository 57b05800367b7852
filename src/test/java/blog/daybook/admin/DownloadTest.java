package blog.daybook.admin;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.util.DisconnectedClientHelper;

class DownloadTest {

    @Test
    void aSourceThatEndsEarlyIsNotTakenForAClientThatLeft() {
        assertThatThrownBy(() -> Download.send(new MockHttpServletResponse(), "a.zip", "application/zip", out -> {
                    out.write(new byte[100_000]);
                    out.flush();
                    throw new EOFException("The database went away");
                }))
                .matches(thrown -> !DisconnectedClientHelper.isClientDisconnectedException(thrown));
    }
}
