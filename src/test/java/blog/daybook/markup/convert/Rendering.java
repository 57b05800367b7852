package blog.daybook.markup.convert;

import blog.daybook.markup.Format;
import blog.daybook.markup.Markup;
import blog.daybook.markup.Pictures;
import blog.daybook.markup.RenderOptions;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Renders texts as a blog does, and says what readers get from them. */
public final class Rendering {

    private static final Markup MARKUP = new Markup(Set.of("www.youtube.com"), Pictures.NONE);

    private Rendering() {}

    static String html(String source, Format format) {
        return MARKUP.render(source, format, new RenderOptions(Locale.ENGLISH, false, false, kind -> kind, 0))
                .html();
    }

    static Element page(String markdown) {
        return Jsoup.parseBodyFragment(html(markdown, Format.MARKDOWN)).body();
    }

    public static List<Object> textLinksAndImages(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        return List.of(
                body.text().replaceAll("\\s+", " "),
                body.select("a").eachAttr("href"),
                body.select("img, iframe").eachAttr("src"));
    }
}
