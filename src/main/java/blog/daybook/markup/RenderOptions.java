package blog.daybook.markup;

import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * What a post's HTML depends on, apart from its source.
 *
 * @param typography whether quotation marks, dashes and ellipses become those of the language
 * @param singleDollars whether {@code $x$} is a formula
 * @param calloutTitles gives the title for a kind of callout, such as "note", in the language
 * @param version what is stored with the HTML, to tell later whether it must be rendered again
 */
public record RenderOptions(
        Locale language, boolean typography, boolean singleDollars, UnaryOperator<String> calloutTitles, int version) {}
