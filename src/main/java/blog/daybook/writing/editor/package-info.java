/** The editor and its saves. */
@NullMarked
package blog.daybook.writing.editor;

import org.jspecify.annotations.NullMarked;
