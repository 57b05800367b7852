/** The JSON resources. */
@NullMarked
package blog.daybook.api;

import org.jspecify.annotations.NullMarked;
