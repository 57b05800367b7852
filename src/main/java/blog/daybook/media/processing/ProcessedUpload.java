package blog.daybook.media.processing;

import java.util.List;

/**
 * An upload that is ready to be stored. It and its copies are under these names in the {@link UploadProcessor}'s
 * folder.
 */
public record ProcessedUpload(String name, long bytes, int width, int height, List<String> copies) {}
