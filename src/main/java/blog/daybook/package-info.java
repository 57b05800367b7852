/** Daybook, a self-hosted blog. The packages form layers; see docs/architecture.md. */
@NullMarked
package blog.daybook;

import org.jspecify.annotations.NullMarked;
