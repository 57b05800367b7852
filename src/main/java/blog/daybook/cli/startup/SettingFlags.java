package blog.daybook.cli.startup;

import blog.daybook.platform.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Takes Spring's flags out of the arguments. Unlike a command's options, they have a dot in their names. */
public final class SettingFlags implements IParameterPreprocessor {

    private static final Pattern SETTING = Pattern.compile("--[\\w-]+\\.[^=]+(=.*)?", Pattern.DOTALL);

    private final List<String> flags = new ArrayList<>();

    @Override
    public boolean preprocess(Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
        for (String argument : arguments) {
            requireReadable(argument, command);
            if (SETTING.matcher(argument).matches()) {
                if (!argument.contains("=")) {
                    throw new ParameterException(command.commandLine(), "Write the setting as " + argument + "=VALUE.");
                }
                flags.add(0, argument);
            }
        }
        arguments.removeAll(flags);
        return false;
    }

    /** This is the only place that sees every argument before picocli makes a path of it. */
    private static void requireReadable(String argument, CommandSpec command) {
        try {
            SystemLocale.requireReadable(
                    argument.matches("(?s)--[\\w.-]+=.*") ? argument.split("=", 2)[0] : "An argument", argument);
        } catch (Failure e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    public List<String> flags() {
        return List.copyOf(flags);
    }
}
