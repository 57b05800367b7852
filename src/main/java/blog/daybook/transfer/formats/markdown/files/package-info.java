/** Reads the files of a site: front matter, configuration, and the literal values in its code. */
@NullMarked
package blog.daybook.transfer.formats.markdown.files;

import org.jspecify.annotations.NullMarked;
