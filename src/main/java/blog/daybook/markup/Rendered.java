package blog.daybook.markup;

/**
 * A post's text as it is stored. None of it holds the blog's host or sub-path.
 *
 * @param html the sanitised body
 * @param teaser HTML for lists: what stands before a "more" marker, else the summary as one paragraph
 * @param summary the opening as plain text, for descriptions
 * @param outline a list of links to the body's headings, or empty if it has fewer than three
 * @param words how many words there are; two Han or Kana characters count as one
 * @param version the {@link RenderOptions#version} that it was rendered with
 */
public record Rendered(String html, String teaser, String summary, String outline, int words, int version) {}
