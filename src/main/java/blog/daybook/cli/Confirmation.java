package blog.daybook.cli;

import blog.daybook.platform.Failure;
import java.io.Console;
import picocli.CommandLine.Option;

/** Asks for confirmation before a step that destroys data. */
final class Confirmation {

    @Option(names = "--force", description = "Do not ask first. A backup is taken either way.")
    boolean force;

    @SuppressWarnings("SystemConsoleNull") // Where Java gives a console without a terminal, reading it gives null.
    void require(String loss) {
        if (force) {
            return;
        }
        Console console = System.console();
        String answer = console == null ? null : console.readLine("%s A backup is taken first. Go ahead? [y/N] ", loss);
        if (answer == null) {
            throw new Failure(loss + " Add --force to go ahead; a backup is taken first.");
        }
        if (!answer.strip().matches("(?i)y(es)?")) {
            throw new Failure("Nothing was changed.");
        }
    }
}
