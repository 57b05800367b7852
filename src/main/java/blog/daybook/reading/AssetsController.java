package blog.daybook.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.platform.NotFound;
import blog.daybook.views.Assets;
import java.time.Duration;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

@Controller
class AssetsController {

    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable();

    private final Assets assets;

    AssetsController(Assets assets) {
        this.assets = assets;
    }

    @GetMapping("/assets/{fingerprint}/{*name}")
    ResponseEntity<Resource> show(@PathVariable String fingerprint, @PathVariable String name) {
        Assets.Asset asset =
                assets.find(fingerprint, name.replaceFirst("^/", "")).orElseThrow(NotFound::new);
        MediaType type = MediaTypeFactory.getMediaType(name).orElse(MediaType.APPLICATION_OCTET_STREAM);
        return ResponseEntity.ok()
                .contentType(type.getType().equals("text") ? new MediaType(type, UTF_8) : type)
                .cacheControl(asset.immutable() ? FOR_EVER : CacheControl.noCache())
                .body(asset.content());
    }
}
