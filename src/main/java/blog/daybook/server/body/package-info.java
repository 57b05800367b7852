/** The bodies of requests and responses while they wait for slow clients, within budgets of memory and disk. */
@NullMarked
package blog.daybook.server.body;

import org.jspecify.annotations.NullMarked;
