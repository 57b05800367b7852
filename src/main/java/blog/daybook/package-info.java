/** Daybook, a self-hosted blog. The packages stand on floors; see docs/architecture.md. */
@NullMarked
package blog.daybook;

import org.jspecify.annotations.NullMarked;
