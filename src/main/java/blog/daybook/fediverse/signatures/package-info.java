/** Signs HTTP requests as draft-cavage describes, and verifies both those signatures and the ones of RFC 9421. */
@NullMarked
package blog.daybook.fediverse.signatures;

import org.jspecify.annotations.NullMarked;
