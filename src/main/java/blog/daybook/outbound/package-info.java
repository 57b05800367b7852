/** The one HTTP client for requests to other servers, which by default reaches only the public internet. */
@NullMarked
package blog.daybook.outbound;

import org.jspecify.annotations.NullMarked;
