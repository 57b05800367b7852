/** What the import command adds to an import: a progress bar, an orderly stop on Ctrl-C, and compiler settings. */
@NullMarked
package blog.daybook.cli.importing;

import org.jspecify.annotations.NullMarked;
