/** Who may do what: authentication, CSRF, security headers, and rate limits. */
@NullMarked
package blog.daybook.security;

import org.jspecify.annotations.NullMarked;
