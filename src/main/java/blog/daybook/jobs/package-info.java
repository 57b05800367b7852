/** A durable queue of background work, which one of the serving nodes does and tries again if it fails. */
@NullMarked
package blog.daybook.jobs;

import org.jspecify.annotations.NullMarked;
