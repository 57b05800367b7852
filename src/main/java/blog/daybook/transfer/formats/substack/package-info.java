/** Substack's export: a table of posts, and a file of HTML for each. */
@NullMarked
package blog.daybook.transfer.formats.substack;

import org.jspecify.annotations.NullMarked;
