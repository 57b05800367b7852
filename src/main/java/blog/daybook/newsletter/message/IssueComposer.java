package blog.daybook.newsletter.message;

import blog.daybook.markup.Pictures;
import blog.daybook.messages.Messages;
import blog.daybook.posts.Article;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.rendering.HtmlPresenter;
import blog.daybook.site.Addresses;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.text.Secrets;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.stereotype.Component;

/** Writes the mail for a post, in the blog's language. A post that is too long for it ends with "Read on". */
@Component
public class IssueComposer {

    /** Gmail hides what is past 102 KB, the link to leave included. The rest is room for headers, ours and the relay's. */
    private static final int MOST_BYTES = 96_000;

    /** This bounds the memory for parsing. It is more than fits in a mail, because formulas shrink a great deal. */
    private static final int MOST_CHARACTERS_READ = 600_000;

    private static final int PRECISION = 500;

    private static final String FRAME = """
            <!DOCTYPE html><html><head><meta charset="utf-8">\
            <meta name="viewport" content="width=device-width, initial-scale=1"><title></title></head>\
            <body><div class="sheet"><p class="masthead"><a class="blog"></a></p>\
            <h1 dir="auto"><a class="title"></a></h1><p class="byline"></p><div class="text" dir="auto"></div>\
            <p class="read-on"><a class="button"></a></p>\
            <div class="footer"><p class="reason"></p><p><a class="online"></a> · <a class="leave"></a></p></div>\
            </div></body></html>""";

    private final HtmlPresenter presenter;
    private final Pictures pictures;
    private final Messages messages;
    private final Addresses addresses;
    private final Site site;

    IssueComposer(HtmlPresenter presenter, Pictures pictures, Messages messages, Addresses addresses, Site site) {
        this.presenter = presenter;
        this.pictures = pictures;
        this.messages = messages;
        this.addresses = addresses;
        this.site = site;
    }

    public IssueMessage compose(Article article) {
        PostCard post = article.card();
        String html = presenter.absolute(coverOf(post) + article.html(), post.path());
        boolean whole = html.length() <= MOST_CHARACTERS_READ;
        Element body = Jsoup.parseBodyFragment(whole ? html : startOf(html)).body();
        MailContent.adapt(body, addresses.absolute(post.path()), key -> phrase("issue.mail." + key));
        if (Shortening.weightOf(body) <= MOST_BYTES) {
            IssueMessage message = framed(post, body.clone(), !whole);
            if (message.encodedSize() <= MOST_BYTES) {
                return message;
            }
        }
        int fits = 0;
        int tooMuch = MOST_BYTES;
        while (tooMuch - fits > PRECISION) {
            int tried = (fits + tooMuch) / 2;
            if (framed(post, Shortening.startOf(body, tried), true).encodedSize() <= MOST_BYTES) {
                fits = tried;
            } else {
                tooMuch = tried;
            }
        }
        return framed(post, Shortening.startOf(body, fits), true);
    }

    private static String startOf(String html) {
        return html.substring(0, html.offsetByCodePoints(MOST_CHARACTERS_READ, -1));
    }

    private String coverOf(PostCard post) {
        if (post.cover().isEmpty()) {
            return "";
        }
        Element image = new Element("img").attr("src", post.cover()).attr("alt", "");
        pictures.at(post.cover()).ifPresent(picture -> {
            image.attr("alt", picture.alt()).attr("width", String.valueOf(picture.width()));
            if (!picture.srcset().isEmpty()) {
                image.attr("srcset", picture.srcset());
            }
        });
        return "<p>" + image.outerHtml() + "</p>";
    }

    private IssueMessage framed(PostCard post, Element body, boolean shortened) {
        Settings settings = site.settings();
        String url = addresses.absolute(post.path());
        String title = post.title().isEmpty() ? settings.title() : post.title();
        // It is as long as a real link, so that the size is right, and random, so that no post can hold it.
        String placeholder = addresses.absolute("/-/unsubscribe/" + Secrets.random(64));
        String date = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(settings.language())
                .format(site.dayOf(post.date()));

        Document mail = Jsoup.parse(FRAME);
        mail.outputSettings().prettyPrint(false);
        mail.title(title);
        mail.expectFirst("html")
                .attr("lang", post.language().isEmpty() ? settings.language().toLanguageTag() : post.language());
        mail.expectFirst(".blog").attr("href", addresses.absolute("/")).text(settings.title());
        mail.expectFirst(".title").attr("href", url).text(title);
        mail.expectFirst(".byline").text(post.name() + " · " + date);
        mail.expectFirst(".button").attr("href", url).text(phrase("issue.mail.readOn"));
        mail.expectFirst(".reason").text(phrase("issue.mail.reason", settings.title()));
        mail.expectFirst(".online").attr("href", url).text(phrase("issue.mail.online"));
        mail.expectFirst(".leave").attr("href", placeholder).text(phrase("issue.mail.leave"));
        if (!shortened) {
            mail.expectFirst(".read-on").remove();
        }

        String text = String.join(
                "\n\n",
                title + "\n" + mail.expectFirst(".byline").text(),
                PlainText.of(body) + (shortened ? "\n\n" + phrase("issue.mail.readOn") + ": " + url : ""),
                "-- \n" + mail.expectFirst(".reason").text(),
                phrase("issue.mail.online") + ": " + url,
                phrase("issue.mail.leave") + ": " + placeholder + "\n");
        new InlineStyles(settings.accent()).apply(mail, mail.expectFirst(".text"), body);
        return new IssueMessage(settings.title(), title, text, mail.outerHtml(), placeholder);
    }

    private String phrase(String key, Object... arguments) {
        return messages.getMessage(key, arguments, site.settings().language());
    }
}
