package blog.daybook.markup.convert;

import blog.daybook.markup.Format;
import blog.daybook.text.Text;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** What a reader gets from a text, apart from its layout: the words, and every address that it links to or loads. */
final class VisibleContent {

    private final List<String> shown;
    private final BiFunction<String, Format, String> render;

    private VisibleContent(List<String> shown, BiFunction<String, Format, String> render) {
        this.shown = shown;
        this.render = render;
    }

    static VisibleContent of(String html, BiFunction<String, Format, String> render) {
        return new VisibleContent(shownIn(render.apply(html, Format.HTML)), render);
    }

    boolean isShownBy(String markdown) {
        return shown.equals(shownIn(render.apply(markdown, Format.MARKDOWN)));
    }

    private static List<String> shownIn(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        Stream<String> addresses = body.select("[href], [src], [data-post], [data-include], [data-recent]").stream()
                .map(VisibleContent::describe);
        return Stream.concat(Stream.of(Text.line(body.text())), addresses).toList();
    }

    private static String describe(Element element) {
        return String.join(
                " ",
                element.normalName(),
                element.attr("href"),
                element.attr("src"),
                Text.line(element.attr("alt")),
                element.dataset().toString());
    }
}
