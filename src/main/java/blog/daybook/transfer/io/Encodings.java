package blog.daybook.transfer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import blog.daybook.transfer.model.UnreadableException;
import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Detects a file's encoding from its byte-order mark, its validity as UTF-8, its XML or HTML declaration, or else by
 * statistics.
 */
public final class Encodings {

    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int HEAD = 4096;
    private static final int SAMPLE = 64 * 1024;
    private static final int CONFIDENT = 30;
    private static final int LONGEST_RUN_OF_ACCENTS = 5;
    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)(?:<\\?xml[^>]*?encoding|\\A\\s*+<(?:!doctype|html)(?s:.*?)<meta[^>]*?charset)\\s*=\\s*[\"']?([\\w.:-]+)");
    private static final Pattern FOREIGN_WORD =
            Pattern.compile("[\\x80-\\xFF](?:[^<>\\n]{0,2}[\\x80-\\xFF])*+[^<>\\n]?");
    private static final Pattern FOREIGN_RUN = Pattern.compile("[\\x80-\\xFF]++");
    private static final Pattern TAG = Pattern.compile("<[\\x20-\\x3B\\x3D\\x3F-\\x7E]*+>");

    /**
     * A file that declares one of these encodings is nearly always in the superset that Windows uses under that name.
     */
    private static final Map<String, String> SUPERSETS = Map.of(
            "GB2312", "GB18030",
            "GBK", "GB18030",
            "Shift_JIS", "windows-31j",
            "EUC-JP", "x-eucJP-Open",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950",
            "ISO-8859-1", "windows-1252",
            "ISO-8859-9", "windows-1254",
            "US-ASCII", "UTF-8");

    private Encodings() {}

    /** A detected encoding, and whether it is only a statistical guess. */
    record Finding(Charset charset, boolean guessed) {}

    public static Optional<Charset> named(String name) {
        try {
            Charset charset = Charset.forName(name.strip());
            return Optional.of(Charset.forName(SUPERSETS.getOrDefault(charset.name(), charset.name())));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The stated encoding counts only for a file that is not Unicode, since a folder may hold both kinds. */
    static Finding of(Path file, String name, @Nullable Charset stated) throws IOException {
        byte[] head = head(file);
        Optional<Charset> wide = wide(head);
        if (wide.isPresent()) {
            return new Finding(wide.get(), false);
        }
        Optional<Charset> declared = declared(head);
        if (declared.filter(charset -> charset.name().startsWith("ISO-2022")).isPresent()) {
            return new Finding(declared.get(), false);
        }
        if (isMostlyUtf8(file)) {
            return new Finding(UTF_8, false);
        }
        if (stated != null || declared.isPresent()) {
            return new Finding(stated != null ? stated : declared.get(), false);
        }
        return new Finding(guess(foreignLines(file), name), true);
    }

    /** The start of a file, good enough to recognise its format by. */
    static String opening(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(4 * SAMPLE);
            return new String(bytes, wide(bytes).orElse(UTF_8))
                    .replaceAll("[\\uFEFF\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]", "");
        }
    }

    private static byte[] head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD);
        }
    }

    private static Optional<Charset> wide(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.matches("((?!00)..00){2}")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.startsWith("feff") || start.matches("(00(?!00)..){2}")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static Optional<Charset> declared(byte[] head) {
        return DECLARATION
                .matcher(new String(head, StandardCharsets.ISO_8859_1))
                .results()
                .findFirst()
                .flatMap(declaration -> named(declaration.group(1)))
                .filter(charset -> !charset.name().startsWith("UTF"));
    }

    /** Old databases cut text inside characters, so a few bad bytes among good ones still mean UTF-8. */
    private static boolean isMostlyUtf8(Path file) throws IOException {
        long good = 0;
        long bad = 0;
        int awaited = 0;
        byte[] bytes = new byte[SAMPLE];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                for (int i = 0; i < count; i++) {
                    int unit = bytes[i] & 0xFF;
                    if (awaited > 0 && (unit & 0xC0) == 0x80) {
                        good += --awaited == 0 ? 1 : 0;
                    } else if (awaited > 0 || unit >= 0x80) {
                        bad += awaited > 0 ? 1 : 0;
                        awaited = bytesAfter(unit);
                        bad += unit >= 0x80 && awaited == 0 ? 1 : 0;
                    }
                }
            }
        }
        return bad + awaited == 0 || (good >= bad && good > 1);
    }

    private static int bytesAfter(int lead) {
        if (lead < 0xC2 || lead > 0xF4) {
            return 0;
        }
        return lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    }

    /** Returns the lines that have non-ASCII bytes, with one character for each byte. */
    private static String foreignLines(Path file) throws IOException {
        StringBuilder sample = new StringBuilder();
        char[] chunk = new char[SAMPLE];
        try (Reader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (int count = in.read(chunk); count >= 0 && sample.length() < SAMPLE; count = in.read(chunk)) {
                new String(chunk, 0, count)
                        .lines()
                        .filter(line -> FOREIGN_RUN.matcher(line).find())
                        .forEach(line ->
                                sample.append(TAG.matcher(line).replaceAll(" ")).append('\n'));
            }
        }
        return sample.toString();
    }

    static Charset guess(String sample, String name) {
        List<MatchResult> runs = FOREIGN_RUN.matcher(sample).results().toList();
        long single = runs.stream().filter(run -> run.group().length() == 1).count();
        int foreignBytes = runs.stream().mapToInt(run -> run.group().length()).sum();
        // In Latin script, accented letters mostly stand alone between ASCII letters.
        if (single * 2 >= foreignBytes || foreignBytes < 3) {
            return latin(sample);
        }
        CharsetMatch best = detect(
                FOREIGN_WORD.matcher(sample).results().map(MatchResult::group).collect(Collectors.joining(" ")));
        // Statistics can take a short Chinese text for a Western one.
        boolean unlikeLatin =
                single == 0 && runs.stream().anyMatch(run -> run.group().length() > LONGEST_RUN_OF_ACCENTS);
        boolean misled = best != null && unlikeLatin && best.getName().matches("ISO-8859-[129]|windows-125[024]");
        if (best == null || misled || best.getConfidence() < CONFIDENT) {
            return ShortText.chineseOrJapanese(sample.getBytes(StandardCharsets.ISO_8859_1))
                    .orElseThrow(() -> new UnreadableException(
                            "encoding", name, best == null ? WESTERN : misled ? "GBK" : best.getName()));
        }
        return named(best.getName()).orElseThrow(() -> new UnreadableException("encoding", name, best.getName()));
    }

    private static Charset latin(String sample) {
        CharsetMatch best = detect(sample);
        boolean central = best != null
                && best.getConfidence() >= CONFIDENT
                && best.getName().matches("ISO-8859-[29]|windows-125[04]");
        return central ? named(requireNonNull(best).getName()).orElse(WESTERN) : WESTERN;
    }

    private static @Nullable CharsetMatch detect(String sample) {
        return new CharsetDetector()
                .setText(sample.getBytes(StandardCharsets.ISO_8859_1))
                .detect();
    }

    /** Recognises Chinese and Japanese in texts that are too short for statistics. */
    private static final class ShortText {

        private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30FA]");

        /**
         * Japanese is recognised by its kana. Chinese is recognised by the last third of its common characters, whose
         * byte range holds no Hangul in EUC-KR.
         */
        static Optional<Charset> chineseOrJapanese(byte[] bytes) {
            for (String name : List.of("windows-31j", "x-eucJP-Open")) {
                String text = new String(bytes, Charset.forName(name));
                if (text.indexOf('\uFFFD') < 0
                        && KANA.matcher(text).results().count() * 4
                                >= text.chars().filter(c -> c > 0x7F).count()) {
                    return named(name);
                }
            }
            String units = new String(bytes, StandardCharsets.ISO_8859_1);
            boolean common = units.matches("(?:[\\x00-\\x7F]|[\\xA1\\xA3\\xB0-\\xD7][\\xA1-\\xFE])*+");
            return common
                            && new String(bytes, Charset.forName("EUC-KR"))
                                    .codePoints()
                                    .anyMatch(Character::isIdeographic)
                    ? named("GB18030")
                    : Optional.empty();
        }
    }
}
