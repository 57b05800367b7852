/** Any RSS or Atom file, for a blog that has no better export. */
@NullMarked
package blog.daybook.transfer.formats.feed;

import org.jspecify.annotations.NullMarked;
