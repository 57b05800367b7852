package blog.daybook.reading;

/** A link to a list, with how many posts that has. */
public record CountedLink(String label, String url, long count) {}
