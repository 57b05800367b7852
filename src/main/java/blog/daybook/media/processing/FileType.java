package blog.daybook.media.processing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file that may be uploaded, known by their first bytes. None of them can run a script. */
public enum FileType {
    JPEG("jpg", "image/jpeg", "\\xFF\\xD8\\xFF"),
    PNG("png", "image/png", "\\x89PNG\\r\\n\\x1A\\n"),
    GIF("gif", "image/gif", "GIF8[79]a"),
    WEBP("webp", "image/webp", "RIFF.{4}WEBP"),
    PDF("pdf", "application/pdf", "(\\xEF\\xBB\\xBF)?\\s*%PDF-"),
    MP3("mp3", "audio/mpeg", "ID3[\\x02-\\x04]|\\xFF[\\xFB\\xFA\\xF3\\xF2\\xE3\\xE2]"),
    AAC("aac", "audio/aac", "\\xFF[\\xF1\\xF9]"),
    M4A("m4a", "audio/mp4", ".{4}ftypM4[AB] "),
    WAV("wav", "audio/wav", "RIFF.{4}WAVE"),
    FLAC("flac", "audio/flac", "fLaC"),
    OGV("ogv", "video/ogg", "OggS.*(\\x80theora|fishead)"),
    OGG("ogg", "audio/ogg", "OggS"),
    MP4("mp4", "video/mp4", ".{4}ftyp(iso.|mp4.|mmp4|avc1|M4V.|dash|3g..|MSNV|XAVC|f4v )"),
    MOV("mov", "video/quicktime", ".{4}ftypqt  "),
    WEBM("webm", "video/webm", "\\x1A\\x45\\xDF\\xA3.*webm");

    private static final String HEIC = ".{4}ftyp(he[iv].|m[is]f1)";

    /** Unsupported formats that people often upload, so that the refusal can name them. */
    private static final Map<String, String> KNOWN_OTHERS = Map.of(
            "HEIC", HEIC,
            "AVIF", ".{4}ftypavi[fs]",
            "TIFF", "II\\*\\x00|MM\\x00\\*",
            "BMP", "BM.{4}\\x00{4}",
            "JPEG XL", "\\xFF\\x0A|.{4}JXL ",
            "Photoshop", "8BPS",
            "SVG", "(\\xEF\\xBB\\xBF)?\\s*(<\\?xml.*|<!--.*|<!DOCTYPE svg.*)?<svg",
            "AVI", "RIFF.{4}AVI ",
            "Matroska", "\\x1A\\x45\\xDF\\xA3");

    private static final int HEAD_BYTES = 512;

    private final String extension;
    private final String contentType;
    private final String signature;

    FileType(String extension, String contentType, String signature) {
        this.extension = extension;
        this.contentType = contentType;
        this.signature = signature;
    }

    static FileType of(Path file) throws IOException {
        String head = headOf(file);
        return Arrays.stream(values())
                .filter(type -> startsWith(head, type.signature))
                .findFirst()
                .orElseThrow(() -> KNOWN_OTHERS.entrySet().stream()
                        .filter(other -> startsWith(head, other.getValue()))
                        .map(other -> new UnusableFileException("media.invalid.format", other.getKey()))
                        .findFirst()
                        .orElseGet(() -> new UnusableFileException("media.invalid.type")));
    }

    static boolean isHeic(Path file) throws IOException {
        return startsWith(headOf(file), HEIC);
    }

    private static String headOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private static boolean startsWith(String head, String signature) {
        return Pattern.compile(signature, Pattern.DOTALL).matcher(head).lookingAt();
    }

    /** The type of a stored file. */
    public static Optional<FileType> ofName(String name) {
        return Arrays.stream(values())
                .filter(type -> name.endsWith("." + type.extension))
                .findFirst();
    }

    String extension() {
        return extension;
    }

    public String contentType() {
        return contentType;
    }

    /** {@code image}, {@code audio}, {@code video} or {@code application}. */
    public String kind() {
        return contentType.substring(0, contentType.indexOf('/'));
    }
}
