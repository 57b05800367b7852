package blog.daybook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.cli.startup.Launcher;
import blog.daybook.cli.startup.SettingFlags;
import blog.daybook.cli.startup.SystemLocale;
import blog.daybook.platform.Failure;
import java.io.PrintWriter;
import java.util.ServiceLoader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the command line. */
@Command(
        name = "daybook",
        description = "A self-hosted blog. Without a command, it serves the blog.",
        footer = "%nEvery command takes settings as flags, such as --daybook.data=/srv/blog.",
        versionProvider = Version.class,
        subcommands = {
            ServeCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            DbCommand.class,
            UserCommand.class,
            MailCommand.class,
            InstallCommand.class,
        })
public final class Daybook implements Runnable {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version and the commit.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the log, and a failure's stack trace.")
    boolean debug;

    private final Class<?> application;
    private final SettingFlags settings = new SettingFlags();

    private Daybook(Class<?> application) {
        this.application = application;
    }

    @SuppressWarnings("SystemOut") // These are the command line's own output.
    public static CommandLine commandLine(Class<?> application) {
        Daybook daybook = new Daybook(application);
        CommandLine commandLine = new CommandLine(daybook);
        ServiceLoader.load(AddedCommand.class).forEach(commandLine::addSubcommand);
        commandLine
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, arguments) -> mistake.getCause() instanceof Failure failure
                        ? daybook.report(failure, mistake.getCommandLine().getErr())
                        : reportUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> daybook.report(failure, command.getErr()));
        commandLine.getCommandSpec().preprocessor(daybook.settings);
        if (SystemLocale.isAscii()) {
            // ASCII would show a question mark for every other character.
            commandLine
                    .setOut(new PrintWriter(System.out, true, UTF_8))
                    .setErr(new PrintWriter(System.err, true, UTF_8));
        }
        return commandLine;
    }

    @Override
    public void run() {
        launcher().serve();
    }

    Launcher launcher() {
        return new Launcher(application, settings.flags(), debug);
    }

    private static int reportUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println(mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
        command.getErr().printf("See '%s --help'.%n", command.getCommandSpec().qualifiedName());
        return ExitCode.USAGE;
    }

    private int report(Exception failure, PrintWriter errors) {
        if (debug) {
            failure.printStackTrace(errors);
        }
        errors.println(Explanation.of(failure));
        return ExitCode.SOFTWARE;
    }
}
