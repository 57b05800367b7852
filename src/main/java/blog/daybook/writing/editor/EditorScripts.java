package blog.daybook.writing.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.site.Addresses;
import blog.daybook.text.Secrets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The editor's JavaScript modules and those of CodeMirror, in a folder that is named after their content. They are
 * listed when an editor is first opened, and are read from the class path for each request.
 */
@Component
class EditorScripts {

    static final String PATH = "/admin/editor/scripts/";

    private static final String OWN_FOLDER = "static/editor/";
    private static final int FINGERPRINT_LENGTH = 12;

    private final ResourcePatternResolver classPath = new PathMatchingResourcePatternResolver();
    private final SingletonSupplier<Modules> modules = SingletonSupplier.of(this::list);
    private final Addresses addresses;
    private final JsonMapper json;

    EditorScripts(Addresses addresses, JsonMapper json) {
        this.addresses = addresses;
        this.json = json;
    }

    Modules modules() {
        return modules.obtain();
    }

    private Modules list() {
        try {
            Map<String, Resource> files = ownModules();
            Map<String, String> libraries = libraries();
            StringBuilder contents = new StringBuilder(libraries.toString());
            for (Resource file : files.values()) {
                contents.append(file.getContentAsString(UTF_8));
            }
            String fingerprint = Secrets.sha256(contents.toString()).substring(0, FINGERPRINT_LENGTH);
            String folder = addresses.local(PATH + fingerprint + "/");
            Map<String, String> imports = new TreeMap<>();
            libraries.forEach((library, path) -> {
                String name = "lib/" + library.replace("@", "") + ".js";
                files.put(name, new ClassPathResource("META-INF/resources" + path));
                imports.put(library, folder + name);
            });
            return new Modules(fingerprint, folder, json.writeValueAsString(Map.of("imports", imports)), files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, Resource> ownModules() throws IOException {
        Map<String, Resource> files = new TreeMap<>();
        for (Resource file : classPath.getResources("classpath:" + OWN_FOLDER + "**/*.js")) {
            String address = file.getURL().toString();
            files.put(address.substring(address.lastIndexOf(OWN_FOLDER) + OWN_FOLDER.length()), file);
        }
        return files;
    }

    /** Each library's jar names its module in an import map of its own. The path holds the library's version. */
    private Map<String, String> libraries() throws IOException {
        Map<String, String> paths = new TreeMap<>();
        for (Resource importMap : classPath.getResources("classpath*:META-INF/importmap.json")) {
            JsonNode imports = json.readTree(importMap.getContentAsByteArray()).path("imports");
            imports.forEachEntry((library, path) -> paths.put(library, path.asString()));
        }
        paths.keySet().removeIf(library -> library.endsWith("/"));
        return paths;
    }

    /**
     * The template reads this too.
     *
     * @param folder the address under which the files are served
     * @param importMap tells the browser where the libraries are
     * @param files by their names within the folder
     */
    public record Modules(String fingerprint, String folder, String importMap, Map<String, Resource> files) {}
}
