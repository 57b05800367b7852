package blog.daybook.testing;

import java.util.stream.IntStream;
import org.springframework.test.util.TestSocketUtils;

/** Ports for servers that have to be given one. */
public final class Ports {

    /** From here on, Linux may give a port to any connection before the server has taken it. */
    private static final int FIRST_EPHEMERAL = 32768;

    private Ports() {}

    public static int free() {
        return IntStream.generate(TestSocketUtils::findAvailableTcpPort)
                .filter(port -> port < FIRST_EPHEMERAL)
                .findFirst()
                .orElseThrow();
    }
}
