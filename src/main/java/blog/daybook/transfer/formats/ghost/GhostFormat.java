package blog.daybook.transfer.formats.ghost;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Recognises Ghost's JSON export. */
@Component
@Order(20)
class GhostFormat implements ImportFormat {

    private static final Pattern SIGNATURE = Pattern.compile(
            "(?s)\\s*+(?://[^\\n]*+\\s*+)*+\\[?\\s*+\\{.*?\"(?:db\"\\s*:\\s*\\[|exported_on\"|data\"\\s*:\\s*\\{\\s*\"(?:posts|users|tags|settings))");

    @Override
    public boolean recognises(String name, String opening) {
        return SIGNATURE.matcher(opening).lookingAt();
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) throws IOException {
        return new GhostFile(ImportFormat.onlyOne(files), context.folder());
    }
}
