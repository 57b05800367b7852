package blog.daybook.transfer.formats.markdown;

import static java.util.Objects.requireNonNull;

import blog.daybook.posts.Kind;
import blog.daybook.text.Slug;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.OldAddress;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The addresses that a generator gave, or may have given, to a file. */
record Permalinks(PostFile file, Kind kind, SiteLayout layout, List<String> categories) {

    private static final Pattern PLACEHOLDER = Pattern.compile(":([a-z_]+)");
    private static final Map<String, String> JEKYLL_STYLES = Map.of(
            "date", "/:categories/:year/:month/:day/:title.html",
            "pretty", "/:categories/:year/:month/:day/:title/",
            "ordinal", "/:categories/:year/:y_day/:title.html",
            "none", "/:categories/:title.html");

    /** Returns the addresses that the file certainly had. There is always at least one. */
    List<String> certain() {
        Fields fields = file.fields();
        List<String> addresses = new ArrayList<>();
        String stated = stated();
        if (!stated.isEmpty()) {
            addresses.addAll(expand(JEKYLL_STYLES.getOrDefault(stated, stated)));
        }
        // Jekyll and Hexo use only "permalink". Another field may hold the post's address on an even older blog.
        if (addresses.isEmpty() || (layout.isSite() && !fields.get("permalink").exists())) {
            addresses.addAll(0, generated());
        }
        for (String name : List.of("aliases", "alias", "redirect_from")) {
            // In Obsidian, an alias is another title rather than an address.
            fields.get(name).texts().stream()
                    .filter(alias -> alias.contains("/") || (!layout.isVault() && !alias.contains(" ")))
                    .forEach(alias -> addresses.add(rooted(alias)));
        }
        return addresses;
    }

    /** Ignores a {@code url} on another site, because notes often use that field for the page that they are about. */
    private String stated() {
        String url = file.fields().text("url");
        String site = OldAddress.of(url).site();
        return site.isEmpty()
                        || site.equals(OldAddress.of(layout.home()).site())
                        || (layout.home().isEmpty() && !layout.isVault())
                ? file.fields().text("permalink", "url", "path")
                : file.fields().text("permalink", "path");
    }

    private List<String> generated() {
        List<String> patterned =
                kind == Kind.POST || layout.generator() == SiteLayout.Generator.HUGO ? expand(pattern()) : List.of();
        return (patterned.isEmpty() ? Stream.of(byFolders()) : patterned.stream())
                .map(address -> layout.translations().prefixOf(file.translation()) + address)
                .toList();
    }

    List<String> likely() {
        if (layout.generator() == SiteLayout.Generator.DAYBOOK) {
            return List.of();
        }
        Set<String> addresses =
                new LinkedHashSet<>(List.of(byFolders(), "/" + file.slug() + ".html", "/" + file.slug() + "/"));
        if (kind == Kind.PAGE) {
            addresses.add("/" + file.route() + ".html");
        } else {
            Stream.of(
                            ":categories/:year/:month/:day/:title.html",
                            ":categories/:year/:month/:day/:title/",
                            ":year/:month/:day/:title.html",
                            ":year/:month/:day/:title/")
                    .forEach(pattern -> addresses.addAll(expand(pattern)));
            addresses.add("/" + file.folders().replaceAll("_posts/|_drafts/", "") + file.undatedStem() + "/");
        }
        return List.copyOf(addresses);
    }

    private String pattern() {
        String configured = layout.permalinks(section());
        if (!configured.isEmpty()) {
            return JEKYLL_STYLES.getOrDefault(configured, configured);
        }
        return switch (layout.generator()) {
            case HEXO -> ":year/:month/:day/:title/";
            case JEKYLL -> requireNonNull(JEKYLL_STYLES.get("date"));
            default ->
                file.dateInName().isPresent() && layout.generator() != SiteLayout.Generator.HUGO
                        ? requireNonNull(JEKYLL_STYLES.get("date"))
                        : "";
        };
    }

    private String section() {
        return file.folders().replaceFirst("/.*", "");
    }

    private String byFolders() {
        String last = file.fields().get("slug").exists() ? file.slug() : file.stem();
        return ("/" + file.folders() + last + "/").replace(' ', '-');
    }

    /**
     * Fills in the pattern. The generator's time zone is uncertain, so this returns an address for each day that it may
     * have used.
     */
    private List<String> expand(String pattern) {
        if (!PLACEHOLDER.matcher(pattern).find()) {
            return pattern.isEmpty() ? List.of() : List.of(rooted(pattern));
        }
        Stream<LocalDateTime> written = file.date().stream().flatMap(date -> {
            ZoneId zone = layout.zone().orElse(ZoneOffset.UTC);
            return Stream.of(date.local(), LocalDateTime.ofInstant(date.in(zone), zone));
        });
        return Stream.concat(written, file.dateInName().map(WrittenDate::local).stream())
                .map(date -> PLACEHOLDER
                        .matcher(pattern)
                        .replaceAll(name -> Matcher.quoteReplacement(valueOf(name.group(1), date))))
                .map(address -> ("/" + address).replaceAll("/{2,}", "/"))
                .flatMap(address -> Stream.of(address.replace(' ', '-'), address))
                .distinct()
                .toList();
    }

    private String valueOf(String placeholder, LocalDateTime date) {
        boolean hugo = layout.generator() == SiteLayout.Generator.HUGO;
        HexoNames hexo = new HexoNames(layout.config());
        return switch (placeholder) {
            case "year" -> format("uuuu", date);
            case "short_year" -> format("uu", date);
            case "month" -> format("MM", date);
            case "i_month" -> format("M", date);
            case "short_month" -> format("MMM", date);
            case "monthname", "long_month" -> format("MMMM", date);
            case "day" -> format("dd", date);
            case "i_day" -> format("d", date);
            case "y_day", "yearday" -> format("DDD", date);
            case "hour" -> format("HH", date);
            case "minute" -> format("mm", date);
            case "second" -> format("ss", date);
            case "categories" -> categoryPath();
            case "category" -> categories.isEmpty() && layout.isHexo() ? hexo.defaultCategory() : categoryPath();
            case "hash" -> hexo.hash(file, date.atZone(layout.zone().orElse(ZoneOffset.UTC)));
            case "section" -> section();
            case "sections" -> file.folders();
            case "output_ext" -> ".html";
            case "post_title" -> Slug.from(file.fields().text("title"), "post").value();
            case "title" -> hugo ? hugosTitle() : layout.isHexo() ? hexo.title(file) : file.slug();
            case "slug" -> hugo && !file.fields().get("slug").exists() ? hugosTitle() : file.slug();
            case "filename", "contentbasename" -> file.stem();
            default -> file.fields().get(placeholder).exists() ? file.fields().text(placeholder) : file.slug();
        };
    }

    private String categoryPath() {
        return categories.stream()
                .map(category -> layout.slugOfTerm(category, "category_map"))
                .collect(Collectors.joining("/"));
    }

    /** Hugo deletes punctuation, where others put a hyphen. */
    private String hugosTitle() {
        return file.fields()
                .text("title")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}\\s._+~@/-]", "")
                .strip()
                .replaceAll("\\s*-\\s*|\\s+", "-");
    }

    private static String format(String pattern, LocalDateTime date) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date);
    }

    private static String rooted(String address) {
        return OldAddress.of(address).isRelative() ? "/" + address : address;
    }
}
