/** Moves the list of subscribers in and out as CSV, also from other services and from spreadsheets. */
@NullMarked
package blog.daybook.newsletter.lists;

import org.jspecify.annotations.NullMarked;
