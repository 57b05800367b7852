package blog.daybook.cli;

import blog.daybook.cli.startup.Launcher;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command fails by throwing a {@link blog.daybook.platform.Failure}, whose message is all that is printed. */
public abstract class Subcommand implements Runnable {

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    /** Refuses bad arguments before Spring starts, which takes some seconds. */
    protected void checkArguments() {}

    final Launcher launcher() {
        return ((Daybook) spec.root().userObject()).launcher();
    }

    protected final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final ParameterException wrongUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
