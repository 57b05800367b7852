/** The report that tells what an import created, changed and skipped. */
@NullMarked
package blog.daybook.transfer.report;

import org.jspecify.annotations.NullMarked;
