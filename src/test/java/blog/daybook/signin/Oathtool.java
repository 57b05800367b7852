package blog.daybook.signin;

import blog.daybook.testing.Programs;
import java.io.IOException;
import java.time.Instant;
import java.util.List;

/** Stands in for an authenticator app, with an implementation of RFC 6238 that shares no code with ours. */
final class Oathtool {

    private Oathtool() {}

    static String code(String secret, Instant now) throws IOException, InterruptedException {
        String program = Programs.require("oathtool").toString();
        return Programs.output(List.of(program, "--totp", "--base32", "--now=@" + now.getEpochSecond(), secret))
                .strip();
    }
}
