package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.io.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the posts of one site may hold besides CommonMark.
 *
 * @param config the values that a post can show as {@code site.name}
 */
public record Syntax(Set<Feature> features, Fields config, OwnShortcodes shortcodes) {

    private static final List<String> FORMULA_SWITCHES = List.of(
            "math", "mathjax", "katex", "latex", "use_math", "usemathjax", "has_math", "enableMathJax", "enableKatex");
    private static final Pattern FORMULA_LIBRARY = Pattern.compile("(?i)mathjax|katex|remark-math");
    private static final Pattern SWITCH_IN_TEMPLATE =
            Pattern.compile("(?i)\\bif\\b[^}\\n]{0,80}(math|katex|latex)|HasShortcode");
    private static final Pattern FORMULA_SHORTCODE = Pattern.compile("\\{\\{[<%]\\s*+katex\\s*+/?[>%]}}");

    public enum Feature {
        /** A shortcode that encloses text has its arguments in parentheses, and ends with a bare {@code end}. */
        CALLED_SHORTCODES,
        /** Every post may have formulas between single dollar signs, or in {@code \( \)} and {@code \[ \]}. */
        FORMULAS,
        HARD_BREAKS,
        NUNJUCKS_COMMENTS,
        OBSIDIAN,
        PELICAN_LINKS,
        /** An address may start with {@code ~/} or {@code @/}, which stand for the folder {@code src}. */
        SOURCE_ALIASES,
        /** An address may start with {@code tab:}, which opened it in a new tab. */
        TAB_LINKS
    }

    public static Syntax of(SiteFiles site, Fields config) {
        Syntax syntax = new Syntax(Set.of(), config, OwnShortcodes.of(site));
        return loadsFormulas(site, config) ? syntax.with(Feature.FORMULAS) : syntax;
    }

    /** Templates that load a formula library for every page count, but not those that first look at a switch. */
    private static boolean loadsFormulas(SiteFiles site, Fields config) {
        List<String> templates = site.namesMatching(
                        "(source/|src/)?(_includes|_layouts|layouts|templates)/.*\\.(html|njk|liquid)")
                .map(site::text)
                .filter(FORMULA_LIBRARY.asPredicate())
                .toList();
        return Stream.of(
                                config,
                                config.get("params"),
                                config.get("extra"),
                                config.get("params").get("page"))
                        .anyMatch(Syntax::switchesFormulasOn)
                || config.get("markup")
                        .get("goldmark")
                        .get("extensions")
                        .get("passthrough")
                        .isTrue("enable")
                || FORMULA_LIBRARY.matcher(site.text("package.json")).find()
                || (!templates.isEmpty() && templates.stream().noneMatch(SWITCH_IN_TEMPLATE.asPredicate()));
    }

    private static boolean switchesFormulasOn(Fields settings) {
        return FORMULA_SWITCHES.stream()
                .anyMatch(name -> settings.isTrue(name) || settings.get(name).isTrue("enable", "enabled"));
    }

    public Syntax with(Feature... more) {
        return new Syntax(
                Stream.concat(features.stream(), Arrays.stream(more)).collect(Collectors.toSet()), config, shortcodes);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    boolean hasFormulas(Fields post, String text) {
        return Stream.of(post, post.get("params"), post.get("extra")).anyMatch(Syntax::switchesFormulasOn)
                || FORMULA_SHORTCODE.matcher(text).find()
                || (has(Feature.FORMULAS) && FORMULA_SWITCHES.stream().noneMatch(post::isFalse));
    }

    /** Gives an address as the old site's readers got it, or as a path from the site's folder. */
    public String plainAddress(String address) {
        if (has(Feature.SOURCE_ALIASES) && address.matches("([~@]/|@assets/).*")) {
            return address.replaceFirst("^[~@]/?", "/src/");
        }
        if (has(Feature.PELICAN_LINKS)) {
            return PelicanLinks.plainAddress(address);
        }
        return has(Feature.TAB_LINKS) ? address.replaceFirst("^tab:", "") : address;
    }
}
