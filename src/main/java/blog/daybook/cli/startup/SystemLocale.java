package blog.daybook.cli.startup;

import blog.daybook.platform.Failure;
import java.util.Map;
import java.util.stream.Stream;

/** Java decodes arguments, variables and file names by the locale, and loses the characters that it does not have. */
public final class SystemLocale {

    private static final char UNDECODED = '\uFFFD';

    private SystemLocale() {}

    public static boolean isAscii() {
        return encoding().matches("ANSI_X3.4-1968|US-ASCII");
    }

    public static void requireReadableSettings(Map<String, String> environment) {
        environment.forEach((name, value) -> {
            if (name.matches("(?i)(DAYBOOK|SPRING|SERVER)[_.].*")) {
                requireReadable(name, value);
            }
        });
    }

    /** The refusal does not quote the text, which may be a password. */
    public static void requireReadable(String what, String text) {
        if (text.indexOf(UNDECODED) >= 0) {
            throw new Failure(cannotRead(what));
        }
    }

    public static String cannotRead(String what) {
        String locale = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .filter(name -> !System.getenv().getOrDefault(name, "").isEmpty())
                .map(name -> name + "=" + System.getenv(name))
                .findFirst()
                .orElse("LANG=C");
        return "%s has characters that the locale (%s, read as %s) cannot hold; write it in UTF-8 and set %s=C.UTF-8."
                .formatted(what, locale, isAscii() ? "ASCII" : encoding(), locale.replaceFirst("=.*", ""));
    }

    private static String encoding() {
        return System.getProperty("native.encoding", "");
    }
}
