/** Reducing untrusted HTML to what is safe and valid. */
@NullMarked
package blog.daybook.markup.sanitise;

import org.jspecify.annotations.NullMarked;
