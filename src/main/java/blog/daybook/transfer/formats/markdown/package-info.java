/** Folders of Markdown files, as static site generators and note apps keep them. */
@NullMarked
package blog.daybook.transfer.formats.markdown;

import org.jspecify.annotations.NullMarked;
