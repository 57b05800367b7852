/** Starts Spring for a command. It checks settings and arguments first, so that a bad one ends in a sentence. */
@NullMarked
package blog.daybook.cli.startup;

import org.jspecify.annotations.NullMarked;
