package blog.daybook.transfer.formats.movabletype;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Recognises Movable Type's text format by the fields and the first section of its first entry. */
@Component
@Order(60)
class MovableTypeFormat implements ImportFormat {

    private static final Pattern FIRST_FIELD =
            Pattern.compile("(?i)[\\s\\uFEFF-]*+(AUTHOR|TITLE|BASENAME|STATUS|DATE)( EMAIL)?:");
    private static final Pattern BODY = Pattern.compile("(?im)^-----\\h*\\R+BODY:\\h*$");

    @Override
    public boolean recognises(String name, String opening) {
        return FIRST_FIELD.matcher(opening).lookingAt() && BODY.matcher(opening).find();
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) {
        return new MovableTypeExport(files, context.zone());
    }
}
