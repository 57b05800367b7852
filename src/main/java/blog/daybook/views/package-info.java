/** What all pages share: layouts, themes, assets, the reader's language, flash messages and error pages. */
@NullMarked
package blog.daybook.views;

import org.jspecify.annotations.NullMarked;
