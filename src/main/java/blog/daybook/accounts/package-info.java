/** Authors, their roles and their passwords. */
@NullMarked
package blog.daybook.accounts;

import org.jspecify.annotations.NullMarked;
