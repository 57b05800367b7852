package blog.daybook.transfer.formats.medium;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.util.List;
import java.util.Locale;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Recognises Medium's stories. The profile, sessions, bookmarks and the rest of the archive do not look like them. */
@Component
@Order(50)
class MediumFormat implements ImportFormat {

    @Override
    public boolean recognises(String name, String opening) {
        return name.toLowerCase(Locale.ROOT).matches(".*\\.html?")
                && opening.contains("data-field=\"body\"")
                && opening.contains("h-entry");
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) {
        return new MediumExport(files);
    }
}
