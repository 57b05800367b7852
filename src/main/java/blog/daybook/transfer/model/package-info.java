/**
 * The model that every import format is read into: another blog's entries, their addresses, and notes for the report.
 */
@NullMarked
package blog.daybook.transfer.model;

import org.jspecify.annotations.NullMarked;
