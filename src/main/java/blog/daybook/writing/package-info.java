/** What authors get: the editor, the media library and moderation. */
@NullMarked
package blog.daybook.writing;

import org.jspecify.annotations.NullMarked;
