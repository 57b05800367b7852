package blog.daybook.cli;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.NewAccount;
import blog.daybook.accounts.Profile;
import blog.daybook.accounts.Role;
import blog.daybook.accounts.SecondFactors;
import blog.daybook.messages.InvalidInput;
import blog.daybook.platform.Failure;
import blog.daybook.text.Text;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "user",
        description = "Manage accounts.",
        subcommands = {
            UserCommand.Add.class,
            UserCommand.Password.class,
            UserCommand.ResetSecondFactor.class,
            UserCommand.Appoint.class,
            UserCommand.Disable.class,
            UserCommand.Enable.class,
            UserCommand.ListAll.class
        })
final class UserCommand {

    private UserCommand() {}

    @SuppressWarnings("NullAway.Init")
    private abstract static class OnAccount extends BlogCommand {

        @Parameters(index = "0", paramLabel = "USERNAME", description = "The name to sign in with.")
        String username;

        @Override
        protected final void run(BeanFactory blog) {
            try {
                out().println(change(blog, () -> idIn(blog)));
            } catch (InvalidInput e) {
                throw new Failure(String.valueOf(e.getMessage()), e);
            }
        }

        /** Returns what to tell the admin. */
        abstract String change(BeanFactory blog, LongSupplier id);

        private long idIn(BeanFactory blog) {
            return blog.getBean(Authors.class)
                    .findByUsername(Text.key(username))
                    .orElseThrow(
                            () -> new Failure("There is no account called " + username + ". See 'daybook user list'."))
                    .id();
        }
    }

    @Command(name = "add", description = "Add an account.")
    static final class Add extends OnAccount {

        @Mixin
        NewPassword password = new NewPassword();

        @Option(names = "--name", description = "The name that readers see. By default, the username.")
        @Nullable
        String name;

        @Option(names = "--email", description = "Where notices of comments go.")
        String email = "";

        @Option(names = "--role", description = "author (the default) or admin.")
        Role role = Role.AUTHOR;

        @Override
        String change(BeanFactory blog, LongSupplier id) {
            blog.getBean(Accounts.class)
                    .add(
                            new NewAccount(username, password.value(), role),
                            new Profile(requireNonNullElse(name, username), email, ""));
            return "Added " + username + "." + password.notice();
        }
    }

    @Command(name = "password", description = "Give an account a new password.")
    static final class Password extends OnAccount {

        @Mixin
        NewPassword password = new NewPassword();

        @Override
        String change(BeanFactory blog, LongSupplier id) {
            blog.getBean(Accounts.class).changePassword(id.getAsLong(), password.value());
            return "Changed the password of " + username + "." + password.notice();
        }
    }

    @Command(name = "reset-second-factor", description = "Turn off an account's second factor, and end its sessions.")
    static final class ResetSecondFactor extends OnAccount {

        @Override
        String change(BeanFactory blog, LongSupplier id) {
            blog.getBean(SecondFactors.class).reset(id.getAsLong());
            return username + " now signs in with the password alone, and has been signed out everywhere.";
        }
    }

    @Command(name = "role", description = "Make an account an author or an admin.")
    static final class Appoint extends OnAccount {

        @Parameters(index = "1", paramLabel = "ROLE", description = "author or admin.")
        Role role = Role.AUTHOR;

        @Override
        String change(BeanFactory blog, LongSupplier id) {
            blog.getBean(Accounts.class).appoint(id.getAsLong(), role);
            return username + " is now an " + role.name().toLowerCase(Locale.ROOT) + ".";
        }
    }

    @Command(name = "disable", description = "Stop an account from signing in. Its posts stay.")
    static final class Disable extends OnAccount {

        @Override
        String change(BeanFactory blog, LongSupplier id) {
            blog.getBean(Accounts.class).disable(id.getAsLong());
            return "Disabled " + username + ".";
        }
    }

    @Command(name = "enable", description = "Let a disabled account sign in again.")
    static final class Enable extends OnAccount {

        @Override
        String change(BeanFactory blog, LongSupplier id) {
            blog.getBean(Accounts.class).enable(id.getAsLong());
            return "Enabled " + username + ".";
        }
    }

    @Command(name = "list", description = "List the accounts: username, role, state and name.")
    static final class ListAll extends BlogCommand {

        @Override
        protected void run(BeanFactory blog) {
            for (Author author : blog.getBean(Authors.class).findAllByOrderByUsername()) {
                String unusable = author.enabled() ? "no-password" : "disabled";
                out().printf(
                                "%-24s %-7s %-12s %s%n",
                                author.username(),
                                author.role().name().toLowerCase(Locale.ROOT),
                                author.canSignIn() ? "active" : unusable,
                                author.displayName());
            }
        }
    }
}
