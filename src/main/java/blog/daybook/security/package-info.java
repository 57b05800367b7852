/** Who may do what: authentication, CSRF, security headers, and limits on size and rate. */
@NullMarked
package blog.daybook.security;

import org.jspecify.annotations.NullMarked;
