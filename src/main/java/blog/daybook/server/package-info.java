/**
 * The Jetty handlers around Spring MVC. They limit how many requests are worked on at once, and they do all the
 * waiting for slow clients, so that no thread does.
 */
@NullMarked
package blog.daybook.server;

import org.jspecify.annotations.NullMarked;
