package blog.daybook.transfer.formats.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.transfer.io.Fields;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import org.springframework.util.StringUtils;

/** Computes the parts of the addresses that Hexo gives to posts, tags and categories. */
record HexoNames(Fields config) {

    String term(String name, String table) {
        String mapped = config.get(table).text(name);
        return (mapped.isEmpty() ? name : mapped)
                .replaceAll("[\\s\\p{Punct}]+", "-")
                .replaceAll("^-|-$", "");
    }

    String defaultCategory() {
        String named = config.text("default_category");
        return named.isEmpty() ? "uncategorized" : named;
    }

    /** The file's name, without the date if the site is set up to put one there. */
    String title(PostFile file) {
        String name = StringUtils.stripFilenameExtension(file.nameInSection());
        return config.text("new_post_name").startsWith(":year")
                ? name.replaceFirst("^\\d{4}([-/]?\\d{1,2}){0,2}[-/]", "")
                : name;
    }

    String hash(PostFile file, ZonedDateTime date) {
        try {
            byte[] named = (title(file) + date.toEpochSecond()).getBytes(UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(named), 0, 6);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-1", e);
        }
    }
}
