package blog.daybook.admin;

import blog.daybook.text.Text;
import blog.daybook.transfer.io.Encodings;
import blog.daybook.transfer.model.ImportOptions;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.multipart.MultipartFile;

@SuppressWarnings("MultipleNullnessAnnotations") // The file is null exactly when the form breaks its constraint.
record ImportForm(
        @NotNull(message = "{invalid.import.file}") @Nullable
        MultipartFile file,

        @BindParam("dry_run") @Nullable Boolean dryRun,
        @BindParam("download_media") @Nullable Boolean downloadMedia,

        @BindParam("old_url") @Pattern(regexp = "(https?://\\S+)?", message = "{invalid.import.oldUrl}")
        String oldUrl,

        String encoding,
        @Nullable Boolean publish,

        @Pattern(regexp = "([^{}]*:[a-z][^{}]*)?", message = "{invalid.import.permalink}")
        String permalink,

        @Nullable Boolean preview) {

    static final ImportForm BLANK = new ImportForm(null, false, false, "", "", false, "", true);

    ImportForm {
        file = file == null || file.isEmpty() ? null : file;
        oldUrl = Text.line(oldUrl);
        encoding = Text.line(encoding);
        permalink = Text.line(permalink);
    }

    /** The page's form asks for a preview. A script that does not is imported at once. */
    boolean wantsPreview() {
        return Boolean.TRUE.equals(preview) && !Boolean.TRUE.equals(dryRun);
    }

    ImportOptions options() {
        return new ImportOptions(
                Boolean.TRUE.equals(dryRun),
                null,
                Boolean.TRUE.equals(downloadMedia),
                false,
                oldUrl,
                Encodings.named(encoding).orElse(null),
                Boolean.TRUE.equals(publish),
                permalink);
    }
}
