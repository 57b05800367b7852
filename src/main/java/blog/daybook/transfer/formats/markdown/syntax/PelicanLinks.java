package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.text.Slug;
import blog.daybook.transfer.model.OldAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pelican's links, which start with a word such as <code>{static}</code>. */
final class PelicanLinks {

    private static final Pattern PLACE =
            Pattern.compile("(?:[{|]|%7B)(static|filename|attach|tag|category|author|index)(?:[}|]|%7D)(.*)");

    private PelicanLinks() {}

    static String plainAddress(String address) {
        Matcher place = PLACE.matcher(address);
        if (!place.matches()) {
            return address;
        }
        return switch (place.group(1)) {
            case "index" -> "/";
            case "tag", "category" -> "/tags/" + Slug.from(OldAddress.decode(place.group(2)), "tag") + "/";
            case "author" -> "/authors/" + Slug.from(OldAddress.decode(place.group(2)), "author") + "/";
            default -> place.group(2);
        };
    }
}
