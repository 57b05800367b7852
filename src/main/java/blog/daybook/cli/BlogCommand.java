package blog.daybook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** A command that works with the blog's beans, on a migrated database and without a web server. */
public abstract class BlogCommand extends Subcommand {

    @Override
    public final void run() {
        checkArguments();
        try (ConfigurableApplicationContext blog = launcher().openBlog()) {
            run(blog);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected abstract void run(BeanFactory blog) throws IOException;
}
