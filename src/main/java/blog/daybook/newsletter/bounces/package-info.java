/** Reads the reports of failed deliveries from an IMAP mailbox, and stops the addresses that are dead. */
@NullMarked
package blog.daybook.newsletter.bounces;

import org.jspecify.annotations.NullMarked;
