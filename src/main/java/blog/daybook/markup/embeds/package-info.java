/** Links by title, included pages and lists of recent posts, which are filled in when a post is shown. */
@NullMarked
package blog.daybook.markup.embeds;

import org.jspecify.annotations.NullMarked;
