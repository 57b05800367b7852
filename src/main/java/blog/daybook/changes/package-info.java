/** The log of what each write changed, which caches and indexes follow on every node. */
@NullMarked
package blog.daybook.changes;

import org.jspecify.annotations.NullMarked;
