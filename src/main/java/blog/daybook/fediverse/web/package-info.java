/** Serves ActivityPub, WebFinger and NodeInfo, and the desk's page for the fediverse. */
@NullMarked
package blog.daybook.fediverse.web;

import org.jspecify.annotations.NullMarked;
