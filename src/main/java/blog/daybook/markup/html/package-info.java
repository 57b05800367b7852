/** What every step of rendering shares: the limits, the allowed characters, and reading the tags of stored HTML. */
@NullMarked
package blog.daybook.markup.html;

import org.jspecify.annotations.NullMarked;
