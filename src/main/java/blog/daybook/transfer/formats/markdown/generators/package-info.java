/** One class for each generator, which says what it built from a folder and at which addresses. */
@NullMarked
package blog.daybook.transfer.formats.markdown.generators;

import org.jspecify.annotations.NullMarked;
