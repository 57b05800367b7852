/** The public blog as static files. */
@NullMarked
package blog.daybook.transfer.html;

import org.jspecify.annotations.NullMarked;
