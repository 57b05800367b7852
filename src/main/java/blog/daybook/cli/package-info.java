/** The commands. */
@NullMarked
package blog.daybook.cli;

import org.jspecify.annotations.NullMarked;
