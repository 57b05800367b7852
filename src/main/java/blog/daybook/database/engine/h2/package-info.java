/** Everything that touches H2's internals, which is why H2's version is pinned. */
@NullMarked
package blog.daybook.database.engine.h2;

import org.jspecify.annotations.NullMarked;
