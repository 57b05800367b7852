/** Medium's export: a file of HTML for each story, among the account's other data. */
@NullMarked
package blog.daybook.transfer.formats.medium;

import org.jspecify.annotations.NullMarked;
