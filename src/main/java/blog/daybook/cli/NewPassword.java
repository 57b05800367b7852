package blog.daybook.cli;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.cli.startup.SystemLocale;
import blog.daybook.platform.Failure;
import blog.daybook.text.Secrets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The password that a command sets: the admin's own, or a generated one. */
final class NewPassword {

    private final String generated = Secrets.random(20);

    @Option(
            names = "--password",
            arity = "0..1",
            interactive = true,
            paramLabel = "PASSWORD",
            description = "The password. Without a value it is asked for; without the option one is generated.")
    @Nullable
    String chosen;

    String value() {
        String password = requireNonNullElse(chosen, generated);
        if (password.isEmpty()) {
            throw new Failure("The password is empty. Leave out --password to have one generated.");
        }
        SystemLocale.requireReadable("The password", password);
        return password;
    }

    String notice() {
        return chosen == null ? " The password, which is shown only once: " + generated : "";
    }
}
