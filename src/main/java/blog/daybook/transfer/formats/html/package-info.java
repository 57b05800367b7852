/** The public blog as static files. */
@NullMarked
package blog.daybook.transfer.formats.html;

import org.jspecify.annotations.NullMarked;
