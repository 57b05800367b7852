package blog.daybook.transfer.formats.substack;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.Reason;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Recognises Substack's export by its table of posts. It only reports the list of subscribers beside it. */
@Component
@Order(40)
public class SubstackFormat implements ImportFormat {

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
        context.files().keySet().stream()
                .filter(SubstackFormat::isSubscriberList)
                .forEach(name -> context.notes().add(Reason.SUBSCRIBER_LIST, name, ""));
        return new SubstackExport(ImportFormat.onlyOne(files), context);
    }

    public static boolean isSubscriberList(String name) {
        return name.matches("(?i)(.*/)?email_list[^/]*\\.csv");
    }
}
