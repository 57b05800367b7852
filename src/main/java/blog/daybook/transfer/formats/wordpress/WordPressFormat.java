package blog.daybook.transfer.formats.wordpress;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Recognises the WXR files of a WordPress export. It is asked first, because its posts may quote other formats. */
@Component
@Order(10)
class WordPressFormat implements ImportFormat {

    private static final Pattern SIGNATURE = Pattern.compile("wordpress\\.org/export/|<wp:(?:wxr_version|post_id)>");
    private static final Pattern ROOT = Pattern.compile("<rss[\\s>]");

    @Override
    public boolean recognises(String name, String opening) {
        return ROOT.matcher(opening).find()
                && SIGNATURE.matcher(opening).find()
                && !opening.stripLeading().startsWith("{");
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) {
        return new WxrFiles(files, context.zone());
    }
}
