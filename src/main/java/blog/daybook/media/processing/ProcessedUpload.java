package blog.daybook.media.processing;

import java.util.List;

/** An upload as it will be served. It and its copies lie under these names in the {@link UploadProcessor}'s folder. */
public record ProcessedUpload(String name, long bytes, int width, int height, List<String> copies) {}
