/** What the interface says in each language, including why some input was refused. */
@NullMarked
package blog.daybook.messages;

import org.jspecify.annotations.NullMarked;
