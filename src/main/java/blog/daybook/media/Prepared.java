package blog.daybook.media;

import java.util.List;

/** An upload as it will be served. It and its copies lie under these names in the {@link Workbench}'s folder. */
record Prepared(String name, long bytes, int width, int height, List<String> copies) {}
