/** The pages for the settings, the menu, the logo and the icon. */
@NullMarked
package blog.daybook.admin.settings;

import org.jspecify.annotations.NullMarked;
