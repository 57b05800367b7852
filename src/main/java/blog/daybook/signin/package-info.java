/** The pages for signing in and out, and for looking after one's sessions and second factor. */
@NullMarked
package blog.daybook.signin;

import org.jspecify.annotations.NullMarked;
