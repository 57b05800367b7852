package blog.daybook.transfer.formats.substack;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Recognises Substack's export by its table of posts. The subscriber lists beside it are never read. */
@Component
@Order(40)
class SubstackFormat implements ImportFormat {

    private static final Pattern HEADER = Pattern.compile("(?is)(?=.*\\bpost_id\\b)(?=.*\\bis_published\\b).*");

    @Override
    public boolean recognises(String name, String opening) {
        return opening.lines()
                        .limit(5)
                        .anyMatch(line ->
                                line.length() < 1000 && HEADER.matcher(line).matches())
                && name.toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) {
        return new SubstackExport(ImportFormat.onlyOne(files), context);
    }
}
