/** Shows authors a post's mail and its progress, and lets them send, stop and resume it. */
@NullMarked
package blog.daybook.newsletter.web.issues;

import org.jspecify.annotations.NullMarked;
