package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaLibrary;
import blog.daybook.views.Paging;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Lists the library's files for the editor, and takes the editor's uploads. */
@RestController
class MediaPickerController {

    private static final int PER_PAGE = 24;

    private final MediaLibrary library;
    private final MediaFiles files;

    MediaPickerController(MediaLibrary library, MediaFiles files) {
        this.library = library;
        this.files = files;
    }

    @GetMapping("/admin/editor/media")
    Choices index(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        Page<MediaFile> found = files.matching(q, Paging.requested(page, PER_PAGE));
        return new Choices(found.map(Choice::of).getContent(), found.hasNext());
    }

    /** It is under {@code /admin/media}, where a request may be as large as an upload. */
    @PostMapping("/admin/media/uploads")
    Choice upload(@RequestParam MultipartFile file, @AuthenticationPrincipal SignedIn me) {
        return Choice.of(library.upload(file, file.getOriginalFilename(), "", me));
    }

    record Choices(List<Choice> files, boolean more) {}

    record Choice(String path, String thumbnail, String name, String alt, String kind) {

        static Choice of(MediaFile file) {
            return new Choice(
                    file.path(),
                    file.smallestPath(),
                    file.originalName(),
                    file.alt(),
                    file.type().kind());
        }
    }
}
