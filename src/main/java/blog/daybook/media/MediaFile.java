package blog.daybook.media;

import blog.daybook.accounts.Author;
import blog.daybook.markup.Pictures.Picture;
import blog.daybook.media.processing.FileType;
import blog.daybook.media.processing.ImageResizer;
import blog.daybook.media.processing.ProcessedUpload;
import blog.daybook.media.processing.UploadProcessor;
import blog.daybook.text.Text;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** An uploaded file in the media library. Its bytes are in the {@code MediaStore}, under its name. */
@Entity
@Table(name = "media")
public class MediaFile {

    public static final String PREFIX = "/media/";

    /** Ends the name of a copy that is only for link previews. It may lack the image's transparency and motion. */
    public static final String PREVIEW_SUFFIX = UploadProcessor.PREVIEW_SUFFIX;

    public static final int MAX_ALT = 1_000;
    private static final int MAX_ORIGINAL_NAME = 200;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Author author;

    private String name;
    private String originalName;
    private long bytes;
    private int width;
    private int height;
    private String copies;
    private String alt = "";
    private Instant createdAt;

    protected MediaFile() {}

    MediaFile(ProcessedUpload upload, String uploadedAs, Author author, Instant now) {
        int folderEnd = Math.max(uploadedAs.lastIndexOf('/'), uploadedAs.lastIndexOf('\\'));
        String fileName = Text.cut(Text.line(uploadedAs.substring(folderEnd + 1)), MAX_ORIGINAL_NAME);
        this.author = author;
        this.name = upload.name();
        this.originalName = fileName.isEmpty() ? name : fileName;
        this.bytes = upload.bytes();
        this.width = upload.width();
        this.height = upload.height();
        this.copies = String.join(" ", upload.copies());
        this.createdAt = now;
    }

    void describe(String newAlt) {
        if (Text.length(newAlt) > MAX_ALT) {
            throw new IllegalArgumentException("The alt text is too long");
        }
        alt = newAlt;
    }

    /** The address within the blog. */
    public String path() {
        return PREFIX + name;
    }

    /** What the addresses of the file and of all its copies begin with. */
    public String pathStem() {
        return PREFIX + name.substring(0, name.indexOf('.'));
    }

    public String smallestPath() {
        return copies.isEmpty() ? path() : PREFIX + copies().get(0);
    }

    public FileType type() {
        return FileType.ofName(name).orElseThrow();
    }

    public boolean isImage() {
        return width > 0;
    }

    /** What an author pastes into a post. */
    public String markdown() {
        String kind = type().kind();
        if (kind.equals("audio") || kind.equals("video")) {
            return "<" + kind + " controls src=\"" + path() + "\"></" + kind + ">";
        }
        String label = (isImage() ? alt : originalName).replaceAll("[\\\\\\[\\]<>*_`&~]", "\\\\$0");
        return (isImage() ? "![" : "[") + label + "](" + path() + ")";
    }

    /** The srcset leaves out an original that is wider than the widest copy, because no screen gains from it. */
    Picture picture() {
        List<String> candidates = new ArrayList<>();
        int widest = 0;
        for (String copy : copies()) {
            if (copy.endsWith(PREVIEW_SUFFIX)) {
                continue;
            }
            widest = Integer.parseInt(copy.substring(copy.indexOf('-') + 1, copy.indexOf('.')));
            candidates.add(PREFIX + copy + " " + widest + "w");
        }
        if (!candidates.isEmpty() && widest < ImageResizer.WIDEST_COPY) {
            candidates.add(path() + " " + width + "w");
        }
        return new Picture(width, height, String.join(", ", candidates), alt);
    }

    public long id() {
        return id;
    }

    public long authorId() {
        return author.id();
    }

    /** The hash of what is served, and an extension. */
    public String name() {
        return name;
    }

    public String originalName() {
        return originalName;
    }

    public long bytes() {
        return bytes;
    }

    /** It is 0, like the height, unless the file is an image. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The names of its resized copies, narrowest first, and then of any copy for link previews. */
    public List<String> copies() {
        return copies.isEmpty() ? List.of() : List.of(copies.split(" "));
    }

    public String alt() {
        return alt;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
