package blog.daybook.reading.lists;

/** A link to a list, with how many posts that has. */
public record CountedLink(String label, String url, long count) {}
