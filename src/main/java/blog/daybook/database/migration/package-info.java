/** Moving the schema from one version to another. */
@NullMarked
package blog.daybook.database.migration;

import org.jspecify.annotations.NullMarked;
