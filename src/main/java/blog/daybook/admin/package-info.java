/** What admins get: accounts, settings, import and backups. */
@NullMarked
package blog.daybook.admin;

import org.jspecify.annotations.NullMarked;
