package blog.daybook.api;

import blog.daybook.accounts.SignedIn;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaLibrary;
import blog.daybook.messages.Checks;
import blog.daybook.site.Addresses;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
class MediaResource {

    private final MediaLibrary library;
    private final Addresses addresses;
    private final Checks checks;

    MediaResource(MediaLibrary library, Addresses addresses, Checks checks) {
        this.library = library;
        this.addresses = addresses;
        this.checks = checks;
    }

    @PostMapping("/media.json")
    ResponseEntity<MediaJson> create(
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "") String alt,
            @AuthenticationPrincipal SignedIn me) {
        if (file == null) {
            throw checks.refusal("file", "media.invalid.missing");
        }
        MediaFile added = library.upload(file, file.getOriginalFilename(), alt, me);
        String url = addresses.absolute(added.path());
        return ResponseEntity.created(URI.create(url)).body(MediaJson.of(added, url));
    }

    record MediaJson(
            long id,
            String url,
            String path,
            String name,
            String contentType,
            long bytes,
            @Nullable Integer width,
            @Nullable Integer height,
            String alt,
            String markdown) {

        static MediaJson of(MediaFile file, String url) {
            return new MediaJson(
                    file.id(),
                    url,
                    file.path(),
                    file.originalName(),
                    file.type().contentType(),
                    file.bytes(),
                    file.isImage() ? file.width() : null,
                    file.isImage() ? file.height() : null,
                    file.alt(),
                    file.markdown());
        }
    }
}
