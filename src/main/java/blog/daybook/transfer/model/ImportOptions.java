package blog.daybook.transfer.model;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to import.
 *
 * @param mediaFolder a copy of the old blog's uploads
 * @param privateAddresses whether downloads may come from this machine or its network
 * @param oldUrl where the old blog was served, for exports that do not say; or empty
 * @param encoding the encoding of files that are not Unicode
 * @param publish whether to publish the files of a folder that would become drafts only because of a doubt
 * @param permalink the pattern of the old addresses of a folder's posts, or empty
 */
public record ImportOptions(
        boolean dryRun,
        @Nullable Path mediaFolder,
        boolean downloadMedia,
        boolean privateAddresses,
        String oldUrl,
        @Nullable Charset encoding,
        boolean publish,
        String permalink) {

    public static final ImportOptions PLAIN = new ImportOptions(false, null, false, false, "", null, false, "");

    public ImportOptions asDryRun() {
        return new ImportOptions(
                true, mediaFolder, downloadMedia, privateAddresses, oldUrl, encoding, publish, permalink);
    }
}
