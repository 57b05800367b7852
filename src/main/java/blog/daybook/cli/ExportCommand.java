package blog.daybook.cli;

import blog.daybook.platform.Failure;
import blog.daybook.transfer.formats.html.HtmlExport;
import blog.daybook.transfer.formats.markdown.MarkdownExport;
import blog.daybook.transfer.formats.wordpress.WxrExport;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Export the blog as Markdown files, as a WordPress file or as a static site.")
final class ExportCommand extends Subcommand {

    enum Form {
        MARKDOWN,
        WXR,
        HTML
    }

    @Parameters(paramLabel = "PATH", description = "A new or empty folder; for wxr, a file.")
    Path path = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", description = "markdown (the default), wxr or html.")
    Form form = Form.MARKDOWN;

    @Override
    public void run() {
        try {
            checkTarget();
            try (ConfigurableApplicationContext blog =
                    form == Form.HTML ? launcher().openPages() : launcher().openBlog()) {
                out().printf("Exported %d posts and pages to %s.%n", export(blog), path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Files left from an earlier export could hold posts that have since been withdrawn. */
    private void checkTarget() throws IOException {
        if (!Files.exists(path) || (form == Form.WXR && Files.isRegularFile(path))) {
            return;
        }
        if (form == Form.WXR) {
            throw new Failure(path + " is not a regular file. Name a file, such as " + path.resolve("blog.xml") + ".");
        }
        try (Stream<Path> content = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
            if (content.findAny().isPresent()) {
                throw new Failure(path + " is not an empty folder. Name a new or an empty one.");
            }
        }
    }

    private int export(BeanFactory blog) throws IOException {
        if (form == Form.WXR) {
            Files.createDirectories(path.toAbsolutePath().getParent());
            try (OutputStream file = Files.newOutputStream(path)) {
                return blog.getBean(WxrExport.class).writeTo(file);
            }
        }
        Output folder = Output.into(new Folder(Files.createDirectories(path)));
        return form == Form.HTML
                ? blog.getBean(HtmlExport.class).writeTo(folder)
                : blog.getBean(MarkdownExport.class).writeTo(folder);
    }
}
