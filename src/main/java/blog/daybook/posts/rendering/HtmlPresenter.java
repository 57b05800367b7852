package blog.daybook.posts.rendering;

import blog.daybook.markup.PublicSource;
import blog.daybook.markup.StoredHtml;
import blog.daybook.markup.embeds.Embeds;
import blog.daybook.markup.embeds.Includes;
import blog.daybook.markup.formulas.Problem;
import blog.daybook.markup.formulas.StoredFormulas;
import blog.daybook.messages.Messages;
import blog.daybook.posts.Post;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Makes stored HTML ready to show: its embeds current, and its links right for where the blog is served. */
@Component
public class HtmlPresenter {

    private static final int SLUGS_NAMED_LENGTH = 200;
    private static final int FORMULAS_NAMED = 2;
    private static final int FORMULA_NAMED_LENGTH = 40;

    private final Embeds embeds;
    private final Addresses addresses;
    private final FormulaStyles formulaStyles;
    private final Messages messages;

    HtmlPresenter(Embeds embeds, Addresses addresses, FormulaStyles formulaStyles, Messages messages) {
        this.embeds = embeds;
        this.addresses = addresses;
        this.formulaStyles = formulaStyles;
        this.messages = messages;
    }

    /** For the blog's own pages. */
    public String local(String html) {
        String whole = StoredHtml.expand(html, embeds);
        return StoredHtml.underPath(
                StoredFormulas.anyIn(whole) ? StoredFormulas.withStyleSheet(whole, formulaStyles.path()) : whole,
                addresses.subPath());
    }

    /** For feeds and the API, whose readers are elsewhere. The path is that of the post that the HTML belongs to. */
    public String absolute(String html, String path) {
        String whole = StoredFormulas.asMathMl(StoredHtml.expand(html, embeds));
        return StoredHtml.absolute(whole, addresses.base(), addresses.absolute(path));
    }

    /** The source without what its page hides. Empty if only the HTML is safe to give out. */
    public Optional<String> publicSource(Post post) {
        return PublicSource.of(post.content(), post.format(), post.html(), embeds);
    }

    /** What the author should know about how the HTML is shown, in the language of the request. */
    public List<String> warnings(String html) {
        return Stream.concat(includeWarnings(html).stream(), formulaWarnings(html).stream())
                .toList();
    }

    /** Only the first few are named, because the notice after saving must fit in a cookie. */
    private List<String> formulaWarnings(String html) {
        List<StoredFormulas.Failure> failures = StoredFormulas.failures(html);
        List<String> warnings = new ArrayList<>();
        for (StoredFormulas.Failure failure : failures) {
            if (warnings.size() == FORMULAS_NAMED) {
                warnings.add(messages.get("warning.formula.more", failures.size() - FORMULAS_NAMED));
                break;
            }
            String tex = Text.line(failure.tex());
            String shown = Text.length(tex) > FORMULA_NAMED_LENGTH ? Text.cut(tex, FORMULA_NAMED_LENGTH) + "…" : tex;
            String key = "warning.formula." + failure.problem().name().toLowerCase(Locale.ROOT);
            warnings.add(messages.get(key, shown, failure.explanation()));
            if (failure.problem() == Problem.TOO_MANY) {
                break;
            }
        }
        return warnings;
    }

    private List<String> includeWarnings(String html) {
        List<String> leftOut = StoredHtml.includesPastLimit(html, embeds);
        if (leftOut.isEmpty()) {
            return List.of();
        }
        String slugs = Text.cut(String.join(", ", leftOut), SLUGS_NAMED_LENGTH);
        return List.of(messages.get("warning.includes", Includes.MAX_PAGES, Includes.MAX_CHARACTERS, slugs));
    }
}
