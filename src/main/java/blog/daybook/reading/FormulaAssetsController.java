package blog.daybook.reading;

import blog.daybook.markup.formulas.KatexFiles;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.rendering.FormulaStyles;
import java.time.Duration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;

/** Serves the style sheet and the fonts of formulas. */
@Controller
@RequestMapping(FormulaStyles.PATH + "{fingerprint}")
class FormulaAssetsController {

    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable();

    private final FormulaStyles styles;

    FormulaAssetsController(FormulaStyles styles) {
        this.styles = styles;
    }

    @GetMapping("/" + FormulaStyles.FILE_NAME)
    ResponseEntity<String> styleSheet(@PathVariable String fingerprint) {
        return ok(fingerprint, "text/css;charset=UTF-8").body(styles.css());
    }

    @GetMapping("/fonts/{name:[\\w-]+}.woff2")
    ResponseEntity<Resource> font(@PathVariable String fingerprint, @PathVariable String name) {
        Resource font = new ClassPathResource(KatexFiles.DIRECTORY + "fonts/" + name + ".woff2");
        if (!font.exists()) {
            throw new NotFound();
        }
        return ok(fingerprint, "font/woff2").body(font);
    }

    /** A page that was cached elsewhere may ask for an older fingerprint. It gets today's file, but not for ever. */
    private ResponseEntity.BodyBuilder ok(String fingerprint, String type) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type))
                .cacheControl(fingerprint.equals(styles.fingerprint()) ? FOR_EVER : CacheControl.noCache());
    }
}
