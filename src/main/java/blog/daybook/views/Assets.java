package blog.daybook.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import blog.daybook.changes.Change;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.text.Decoding;
import blog.daybook.text.Secrets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.DigestUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Style sheets, scripts and icons, under a folder that is named after their content and so can be cached for ever.
 * Readers get them with the theme and the custom CSS. The desk gets the built-in ones, so that a theme cannot break it.
 */
@Component
public class Assets {

    private static final String STYLE_SHEET = "blog.css";

    private final Map<String, Resource> builtIn = new TreeMap<>();
    private final Theme theme;
    private final Site site;
    private volatile Supplier<Sets> sets = SingletonSupplier.of(this::gather)::obtain;

    Assets(Theme theme, Site site) throws IOException {
        this.theme = theme;
        this.site = site;
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath:static/assets/*.*")) {
            builtIn.put(requireNonNull(file.getFilename()), file);
        }
    }

    String readersPath() {
        return sets.get().readers().path();
    }

    String authorsPath() {
        return sets.get().authors().path();
    }

    /** A page that was cached elsewhere may ask for an older fingerprint. It gets today's file, but not for ever. */
    public Optional<Asset> find(String fingerprint, String name) {
        Sets current = sets.get();
        AssetSet set = current.authors().fingerprint().equals(fingerprint) ? current.authors() : current.readers();
        return Optional.ofNullable(set.files().get(name))
                .map(file -> new Asset(file, set.fingerprint().equals(fingerprint)));
    }

    @EventListener
    @Order(Change.BEFORE_PAGES + 1)
    void forget(Change change) {
        if (change.concerns(Change.Subject.SETTINGS)) {
            sets = SingletonSupplier.of(this::gather)::obtain;
        }
    }

    private Sets gather() {
        Settings settings = site.settingsOrLastKnown();
        String accent = "\n:root { --accent: " + settings.accent() + "; }\n";
        Map<String, Resource> themed = new TreeMap<>(builtIn);
        theme.assets().forEach((name, file) -> themed.put(name, new FileSystemResource(file)));
        try {
            String look = textOf(themed.get("look-" + settings.look().key() + ".css"));
            return new Sets(setOf(themed, look + accent + settings.customCss()), setOf(new TreeMap<>(builtIn), accent));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static AssetSet setOf(Map<String, Resource> files, String moreStyles) throws IOException {
        String styles = textOf(files.get(STYLE_SHEET)) + textOf(files.get("components.css")) + moreStyles;
        files.put(STYLE_SHEET, new ByteArrayResource(styles.getBytes(UTF_8)));
        StringBuilder digests = new StringBuilder();
        for (Map.Entry<String, Resource> file : files.entrySet()) {
            digests.append(file.getKey())
                    .append(DigestUtils.md5DigestAsHex(file.getValue().getContentAsByteArray()));
        }
        return new AssetSet(Secrets.sha256(digests.toString()).substring(0, 12), files);
    }

    private static String textOf(@Nullable Resource styles) throws IOException {
        return styles == null ? "" : Decoding.decode(styles.getContentAsByteArray()) + "\n";
    }

    public record Asset(Resource content, boolean immutable) {}

    private record AssetSet(String fingerprint, Map<String, Resource> files) {

        String path() {
            return "/assets/" + fingerprint + "/";
        }
    }

    private record Sets(AssetSet readers, AssetSet authors) {}
}
