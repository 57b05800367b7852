/** The newsletter's pages for readers and for the desk. */
@NullMarked
package blog.daybook.newsletter.web;

import org.jspecify.annotations.NullMarked;
