/** Reads and checks settings and arguments before Daybook starts, so that a bad one ends in a sentence. */
@NullMarked
package blog.daybook.cli.startup;

import org.jspecify.annotations.NullMarked;
