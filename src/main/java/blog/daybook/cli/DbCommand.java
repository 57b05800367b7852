package blog.daybook.cli;

import blog.daybook.database.Migrations;
import blog.daybook.database.migration.Migration;
import blog.daybook.database.migration.Schema;
import blog.daybook.posts.comments.CommentCounts;
import blog.daybook.samples.SamplePosts;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "db",
        description = "Run migrations and upkeep.",
        subcommands = {
            DbCommand.Status.class,
            DbCommand.Migrate.class,
            DbCommand.Rollback.class,
            DbCommand.Redo.class,
            DbCommand.PrintSchema.class,
            DbCommand.Reset.class,
            DbCommand.Recount.class,
            DbCommand.Seed.class,
        })
final class DbCommand {

    @Command(name = "status", description = "List the applied and the pending migrations.")
    static final class Status extends UpkeepCommand {

        @Override
        protected void run(BeanFactory beans) {
            List<Migration> migrations = beans.getBean(Migrations.class).status();
            out().printf("%-8s %-8s %-21s %s%n", "Version", "Status", "Applied at", "Description");
            for (Migration migration : migrations) {
                Instant appliedAt = migration.appliedAt();
                out().printf(
                                "%-8d %-8s %-21s %s%n",
                                migration.version(),
                                migration.isPending() ? "pending" : "applied",
                                appliedAt == null ? "" : appliedAt.truncatedTo(ChronoUnit.SECONDS),
                                migration.description());
            }
        }
    }

    @Command(name = "migrate", description = "Apply the pending migrations, after a backup.")
    static final class Migrate extends UpkeepCommand {

        @Option(names = "--to", paramLabel = "VERSION", description = "Stop at this version.")
        @Nullable
        Integer target;

        @Override
        protected void run(BeanFactory beans) {
            Migrations migrations = beans.getBean(Migrations.class);
            report(target == null ? migrations.migrate() : migrations.migrateTo(target));
        }
    }

    abstract static class Undoing extends UpkeepCommand {

        @Option(names = "--steps", paramLabel = "N", description = "How many migrations (default: 1).")
        int steps = 1;

        @Mixin
        Confirmation confirmation = new Confirmation();

        @Override
        protected void checkArguments() {
            if (steps < 1) {
                throw wrongUsage("--steps must be at least 1.");
            }
        }

        Migrations confirmed(BeanFactory beans) {
            Migrations migrations = beans.getBean(Migrations.class);
            String undone = migrations.lastApplied(steps).stream()
                    .map(migration -> migration.version() + " (" + migration.description() + ")")
                    .collect(Collectors.joining(", "));
            confirmation.require("This deletes the data in the tables and columns added by migration " + undone + ".");
            return migrations;
        }
    }

    @Command(name = "rollback", description = "Undo the last migration, after a backup.")
    static final class Rollback extends Undoing {

        @Override
        protected void run(BeanFactory beans) {
            report(confirmed(beans).rollBack(steps));
        }
    }

    @Command(name = "redo", description = "Undo the last migration and apply it again, after a backup.")
    static final class Redo extends Undoing {

        @Override
        protected void run(BeanFactory beans) {
            report(confirmed(beans).redo(steps));
        }
    }

    @Command(name = "schema", description = "Print the schema as SQL.")
    static final class PrintSchema extends UpkeepCommand {

        @Override
        protected void run(BeanFactory beans) {
            beans.getBean(Schema.class).asSql().lines().forEach(out()::println);
        }
    }

    @Command(name = "reset", description = "Empty the database, after a backup. Media and theme files stay.")
    static final class Reset extends UpkeepCommand {

        @Mixin
        Confirmation confirmation = new Confirmation();

        @Override
        protected void run(BeanFactory beans) {
            Migrations migrations = beans.getBean(Migrations.class);
            confirmation.require("This deletes every post, comment, account and setting.");
            report(migrations.reset());
        }
    }

    @Command(name = "recount", description = "Repair the posts' counts of comments.")
    static final class Recount extends BlogCommand {

        @Override
        protected void run(BeanFactory blog) {
            out().println("Counts repaired: "
                    + blog.getBean(CommentCounts.class).recount());
        }
    }

    @Command(name = "seed", description = "Fill an empty blog with generated posts, tags and comments.")
    static final class Seed extends BlogCommand {

        private static final int REPORT_EVERY = 10_000;

        @Option(names = "--posts", paramLabel = "N", description = "How many posts (default: 50).")
        int posts = 50;

        @Override
        protected void checkArguments() {
            if (posts < 1) {
                throw wrongUsage("--posts must be at least 1.");
            }
        }

        @Override
        protected void run(BeanFactory blog) {
            blog.getBean(SamplePosts.class).seed(posts, stored -> {
                if (stored % REPORT_EVERY == 0 || stored == posts) {
                    out().printf("Seeded %d of %d posts.%n", stored, posts);
                }
            });
        }
    }
}
