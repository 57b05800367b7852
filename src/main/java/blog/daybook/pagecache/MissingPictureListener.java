package blog.daybook.pagecache;

import blog.daybook.changes.Change.Subject;
import blog.daybook.media.MissingPicture;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Has a page that names a picture which is not in the library rendered again after the next upload. */
@Component
class MissingPictureListener {

    @EventListener(MissingPicture.class)
    void dependOnUploads() {
        Caching.dependsOn(Subject.UPLOAD);
    }
}
