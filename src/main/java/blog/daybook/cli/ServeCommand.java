package blog.daybook.cli;

import picocli.CommandLine.Command;

@Command(name = "serve", description = "Serve the blog.")
final class ServeCommand extends Subcommand {

    @Override
    public void run() {
        launcher().serve();
    }
}
