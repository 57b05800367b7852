package blog.daybook.transfer.importing;

import blog.daybook.accounts.Profile;
import blog.daybook.markup.Format;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.tags.TagName;
import blog.daybook.text.TagPattern;
import blog.daybook.text.Text;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Shortens or drops the values that exceed this blog's limits, and reports each one. */
record ImportLimits(Notes.At notes) {

    private static final int LINE = 300;
    private static final int NAME = 100;
    private static final int EXCERPT = 2000;
    private static final int TAGS = 200;
    private static final Pattern LANGUAGE = Pattern.compile("([a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3})?");
    private static final Pattern COVER = Pattern.compile("((/|https?://)\\S{1,2000})?");
    private static final Pattern WEB_SITE = Pattern.compile("(?i)https?://[^\\s/?#<>\"]+[^\\s<>\"]{0,500}");
    private static final Pattern EMAIL = Pattern.compile("[\\w.+%'-]{1,64}@[\\p{L}\\p{N}.-]{1,189}");
    private static final TagPattern NOT_SHOWN =
            new TagPattern("<", "(?i)<(script|style|form|object|embed|svg|canvas|applet|textarea|select)[\\s>]");

    void fit(PostEdit post) {
        post.name(cut(post.name(), LINE))
                .excerpt(cut(post.excerpt(), EXCERPT))
                .language(kept(post.language(), LANGUAGE))
                .cover(kept(post.cover(), COVER));
        if (NOT_SHOWN.results(post.content()).findAny().isPresent()) {
            MarkdownRegions regions = new MarkdownRegions(post.format() == Format.MARKDOWN ? post.content() : "");
            NOT_SHOWN
                    .results(post.content())
                    .filter(tag -> !regions.isCodeAt(tag.start()))
                    .forEach(tag ->
                            notes.add(Reason.NOT_SHOWN, "<" + tag.group(1).toLowerCase(Locale.ROOT) + ">"));
        }
    }

    /** A tag and a category with the same name are merged into one tag, which keeps the addresses of both. */
    List<OldTag> fit(List<OldTag> tags) {
        Map<String, OldTag> byKey = new LinkedHashMap<>();
        for (OldTag tag : tags) {
            String name = cut(Text.line(tag.name()), TagName.MAX_LENGTH);
            if (byKey.size() == TAGS && !byKey.containsKey(Text.key(name))) {
                notes.add(Reason.VALUE_DROPPED, name);
            } else if (!name.isEmpty()) {
                byKey.merge(
                        Text.key(name),
                        new OldTag(name, tag.slug(), tag.hidden(), tag.addresses(), tag.feeds()),
                        (first, other) -> new OldTag(
                                first.name(),
                                first.slug(),
                                first.hidden(),
                                both(first.addresses(), other.addresses()),
                                both(first.feeds(), other.feeds())));
            }
        }
        return List.copyOf(byKey.values());
    }

    private static List<String> both(List<String> some, List<String> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }

    /** Old comment forms left a bare "http://" in the website field. It is dropped without a note. */
    CommentInput fit(CommentInput comment, String anonymous) {
        String name = comment.commenter().isEmpty() ? anonymous : cut(comment.commenter(), NAME);
        return new CommentInput(
                name,
                comment.body(),
                kept(comment.email(), EMAIL),
                kept(comment.url().replaceFirst("^https?://$", ""), WEB_SITE),
                null);
    }

    static Profile profileOf(OldAuthor author) {
        return new Profile(
                Text.cut(author.name().isEmpty() ? author.login() : author.name(), NAME),
                EMAIL.matcher(author.email()).matches() ? author.email() : "",
                Text.cut(author.biography(), 1000));
    }

    private String cut(String text, int characters) {
        if (Text.length(text) > characters) {
            notes.add(Reason.SHORTENED, Text.cut(text, 40) + "…");
        }
        return Text.cut(text, characters);
    }

    private String kept(String value, Pattern shape) {
        if (value.isEmpty() || shape.matcher(value).matches()) {
            return value;
        }
        notes.add(Reason.VALUE_DROPPED, value);
        return "";
    }
}
