package blog.daybook.transfer.formats.markdown.rules;

import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.io.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files such as {@code src/pages/blog/[slug].astro}, which give the entries of a collection their pages. */
public final class AstroRoutes {

    /** Stands for the language in a prefix. */
    public static final String LANGUAGE = "{language}";

    private static final Pattern ROUTE = Pattern.compile(
            "src/pages(/(?:(?:[^\\[\\]/]++|\\[(?:year|month|day|(?:\\.\\.\\.)?(?:lang|locale))])/)*)\\[(?:\\.\\.\\.)?(?!page]|tag]|category])\\w+](?:/index)?\\.astro");
    private static final Pattern OF_LISTS = Pattern.compile(".*/(tags?|categor(y|ies)|authors?|page|og|series)/.*");

    private final List<Route> routes = new ArrayList<>();
    private final boolean hasDynamicPages;
    /** The code of each file that reads collections. */
    private final List<String> readers;

    private final Map<String, List<DraftFilter>> filtersOfReaders = new HashMap<>();

    /** The filters are those of the calls of {@code getCollection}, by the name of the collection. */
    private record Route(String prefix, Set<String> collections, Map<String, DraftFilter> filters) {}

    public AstroRoutes(SiteFiles site) {
        for (String name : site.namesIn("src/pages/").toList()) {
            Matcher route = ROUTE.matcher(name);
            if (route.matches() && !OF_LISTS.matcher(route.group(1)).matches()) {
                String prefix = route.group(1).replaceAll("\\[(\\.\\.\\.)?(lang|locale)]", LANGUAGE);
                routes.add(read(prefix.replace("[", ":").replace("]", ""), Script.ofJavaScript(site.text(name))));
            }
        }
        this.hasDynamicPages = site.namesIn("src/pages/").anyMatch(name -> name.contains("["));
        this.readers = site.namesMatching("src/.*\\.(astro|[jt]sx?)")
                .filter(name -> !name.matches("src/content[./]config\\..*"))
                .map(site::text)
                .filter(text -> text.contains("astro:content"))
                .map(text -> Script.ofJavaScript(text).code())
                .toList();
    }

    private static Route read(String prefix, Script script) {
        Route route = new Route(prefix, new HashSet<>(), new HashMap<>());
        String chained = script.argumentsOf("filter").stream()
                .flatMap(List::stream)
                .map(Script::codeOf)
                .filter(code -> code.contains("data"))
                .collect(Collectors.joining(" "));
        for (List<Fields> arguments : script.argumentsOf("getCollection")) {
            String collection = arguments.stream().findFirst().map(Fields::text).orElse("");
            String code = (arguments.size() > 1 ? Script.codeOf(arguments.get(1)) + " " : "") + chained;
            DraftFilter filter = DraftFilter.of(code);
            route.collections().add(collection);
            // A filter that reads no front matter, such as one for a language's folder, says nothing about drafts.
            if (!filter.fields().isEmpty()) {
                route.filters().put(collection, filter);
            }
        }
        return route;
    }

    /** What the addresses of a file's collection start with. It is absent if the routes do not show it. */
    public Optional<String> prefixOf(PostFile file) {
        boolean dated = file.isInPostFolder() || file.date().isPresent();
        String own = "/" + file.section() + "/";
        if (!hasDynamicPages) {
            return Optional.of(file.section().matches("pages?|docs|") ? "/" : own);
        }
        Stream<Predicate<Route>> tests = Stream.of(
                route -> route.prefix().equals(own),
                route -> route.collections().contains(file.section()),
                route -> dated && route.collections().isEmpty());
        return tests.flatMap(test -> routes.stream().filter(test))
                .map(Route::prefix)
                .findFirst()
                .or(() -> dated ? Optional.empty() : Optional.of("/"));
    }

    /** A collection that no code of the site asks for was never shown, unless a theme's package did so. */
    public Optional<Doubt> doubtAbout(PostFile file) {
        String collection = file.section();
        List<DraftFilter> ofReaders = filtersOfReaders.computeIfAbsent(
                collection,
                name -> readers.stream()
                        .filter(code -> code.contains('"' + name + '"'))
                        .map(DraftFilter::ofPublishingIn)
                        .toList());
        if (!readers.isEmpty() && ofReaders.isEmpty() && !file.isInPostFolder()) {
            return Optional.of(Doubt.ofRule("getCollection(\"" + collection + "\")"));
        }
        return Stream.concat(
                        routes.stream()
                                .flatMap(route ->
                                        Stream.ofNullable(route.filters().get(collection))),
                        ofReaders.stream().filter(filter -> !filter.fields().isEmpty()))
                .flatMap(filter -> filter.doubtAbout(file).stream())
                .findFirst();
    }
}
