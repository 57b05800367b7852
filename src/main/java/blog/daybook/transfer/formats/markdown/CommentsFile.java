package blog.daybook.transfer.formats.markdown;

import blog.daybook.markup.Format;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import blog.daybook.transfer.exporting.ExportedPosts;
import blog.daybook.transfer.formats.markdown.files.FrontMatter;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;

/** The comments of {@code post.md}, which an export keeps beside it in {@code post.comments.json}. */
final class CommentsFile {

    private CommentsFile() {}

    static String nameFor(String postFile) {
        return StringUtils.stripFilenameExtension(postFile) + ".comments.json";
    }

    static List<Map<String, Object>> describe(List<ExportedPosts.ExportedComment> comments) {
        return comments.stream()
                .map(comment -> {
                    Map<String, Object> fields = new LinkedHashMap<>();
                    fields.put("id", comment.id());
                    fields.put("parent_id", comment.parentId());
                    fields.put("status", comment.status().name().toLowerCase(Locale.ROOT));
                    fields.put("commenter", comment.commenter());
                    fields.put("email", comment.email());
                    fields.put("url", comment.url());
                    fields.put("author", comment.signer());
                    fields.put("date", comment.createdAt().toString());
                    fields.put("format", comment.format().name().toLowerCase(Locale.ROOT));
                    fields.put("body", comment.body());
                    return fields;
                })
                .toList();
    }

    /**
     * Reads the comments file. If there is none, reads the comments that Jekyll's WordPress importer left in the front
     * matter.
     */
    static List<OldComment> read(Folder folder, String postFile, Fields frontMatter) throws IOException {
        String name = nameFor(postFile);
        Optional<Path> file = folder.file(name);
        if (file.isEmpty()) {
            return frontMatter.get("comments").members().stream()
                    .filter(comment -> comment.get("content").exists())
                    .map(CommentsFile::inFrontMatter)
                    .toList();
        }
        try {
            return FrontMatter.parse(new TextFile(file.get(), name, null).read(Notes.IGNORED), "json")
                    .members()
                    .stream()
                    .map(CommentsFile::commentOf)
                    .toList();
        } catch (JacksonException e) {
            throw UnreadableException.json(name, e);
        }
    }

    private static OldComment inFrontMatter(Fields fields) {
        return new OldComment(
                fields.text("id", "date", "content"),
                "",
                new CommentInput(
                        fields.text("author"),
                        fields.text("content"),
                        fields.text("author_email"),
                        fields.text("author_url"),
                        null),
                Format.MARKDOWN,
                CommentStatus.APPROVED,
                null,
                WrittenDate.instant(fields.text("date_gmt", "date"), ZoneOffset.UTC)
                        .orElse(null));
    }

    private static OldComment commentOf(Fields fields) {
        return new OldComment(
                fields.text("id"),
                fields.text("parent_id"),
                new CommentInput(
                        fields.text("commenter"),
                        fields.get("body").verbatim(),
                        fields.text("email"),
                        fields.text("url"),
                        null),
                fields.text("format").equals("html") ? Format.HTML : Format.MARKDOWN,
                switch (fields.text("status")) {
                    case "approved" -> CommentStatus.APPROVED;
                    case "spam" -> CommentStatus.SPAM;
                    default -> CommentStatus.PENDING;
                },
                fields.get("author").exists()
                        ? new OldAuthor(fields.text("author"), fields.text("commenter"), "", "", List.of())
                        : null,
                WrittenDate.instant(fields.text("date"), ZoneOffset.UTC).orElse(null));
    }
}
