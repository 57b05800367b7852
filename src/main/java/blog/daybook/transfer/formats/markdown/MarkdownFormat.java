package blog.daybook.transfer.formats.markdown;

import blog.daybook.messages.Messages;
import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Recognises Markdown posts. Markdown files among another engine's uploads, themes or plug-ins are not posts. */
@Component
class MarkdownFormat implements ImportFormat {

    private static final Pattern NOT_CONTENT = Pattern.compile("(.*/)?(uploads|themes|plugins|content/files)/.*");

    private final Messages messages;

    MarkdownFormat(Messages messages) {
        this.messages = messages;
    }

    @Override
    public Precedence precedence() {
        return Precedence.FOLDER;
    }

    @Override
    public boolean recognises(String name, String opening) {
        return MarkdownFolder.isPost(name) && !NOT_CONTENT.matcher(name).matches();
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) throws IOException {
        return new MarkdownFolder(context, messages);
    }
}
