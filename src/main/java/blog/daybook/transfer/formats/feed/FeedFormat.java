package blog.daybook.transfer.formats.feed;

import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.ImportFormat;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import java.util.List;
import org.springframework.stereotype.Component;

/** Recognises RSS and Atom. Many exports are feeds or come with one, so it is used only if nothing else matches. */
@Component
class FeedFormat implements ImportFormat {

    @Override
    public Precedence precedence() {
        return Precedence.LAST_RESORT;
    }

    /** Feeds of comments lie beside a blog's own in Google Takeout and in a saved copy of a site. */
    @Override
    public boolean recognises(String name, String opening) {
        return FeedFiles.shapeOf(opening).isPresent() && !name.matches("(?i)(.*/)?comments[/.].*");
    }

    @Override
    public OldBlog open(List<TextFile> files, ImportContext context) {
        return new FeedFiles(files, context.zone());
    }
}
