package blog.daybook.transfer.formats.blogger;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Recognises Blogger's Atom export. The feeds in Google Takeout's Comments folder are not blogs. */
@Component
@Order(30)
class BloggerFormat implements ImportFormat {

    private static final Pattern SIGNATURE =
            Pattern.compile("(?s)<(?:\\w+:)?feed[\\s>].*(?:tag:blogger\\.com,|schemas\\.google\\.com/blogger)");

    @Override
    public boolean recognises(String name, String opening) {
        return SIGNATURE.matcher(opening).find() && !name.contains("Comments/");
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) throws IOException {
        return new BloggerFile(ImportFormat.onlyOne(files), context.folder());
    }
}
