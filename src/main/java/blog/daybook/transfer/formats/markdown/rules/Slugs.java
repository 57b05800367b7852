package blog.daybook.transfer.formats.markdown.rules;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.util.function.SingletonSupplier;

/** The ways of making a slug that several generators share. */
public final class Slugs {

    private static final SingletonSupplier<Transliterator> TO_ASCII =
            SingletonSupplier.of(() -> Transliterator.getInstance("Any-Latin; Latin-ASCII"));
    private static final Pattern IDEOGRAPH = Pattern.compile("\\p{IsHan}");

    private Slugs() {}

    /** Only Latin letters lose their marks, because in other scripts a mark is part of the letter. */
    public static String withoutAccents(String text) {
        String parted = Normalizer.normalize(text, Normalizer.Form.NFD);
        return Normalizer.normalize(parted.replaceAll("(?<=\\p{IsLatin})\\p{M}+", ""), Normalizer.Form.NFC);
    }

    /** Spells a text in ASCII. Each Chinese character becomes a word, as it does in Python's Unidecode. */
    public static String inAscii(String text) {
        return text.chars().allMatch(character -> character < 128)
                ? text
                : TO_ASCII.obtain().transliterate(IDEOGRAPH.matcher(text).replaceAll("$0 "));
    }

    /** ASCII letters and digits, with a hyphen for each run of other characters. */
    public static String hyphenated(String text) {
        return inAscii(text)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }
}
