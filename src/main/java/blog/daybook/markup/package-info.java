/** Turns an author's or a reader's text into safe HTML, without Spring or a database. */
@NullMarked
package blog.daybook.markup;

import org.jspecify.annotations.NullMarked;
