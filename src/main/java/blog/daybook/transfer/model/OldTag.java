package blog.daybook.transfer.model;

import java.util.List;

/** A tag or category, with the addresses of its old page and feed. A blank slug is taken from the name. */
public record OldTag(String name, String slug, boolean hidden, List<String> addresses, List<String> feeds) {}
