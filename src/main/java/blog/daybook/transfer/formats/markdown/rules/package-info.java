/** Evaluates what a site's configuration says about its drafts and addresses. */
@NullMarked
package blog.daybook.transfer.formats.markdown.rules;

import org.jspecify.annotations.NullMarked;
