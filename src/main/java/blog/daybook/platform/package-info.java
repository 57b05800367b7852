/** What every part needs from the machine: the data folder, the clock and a way to fail clearly. */
@NullMarked
package blog.daybook.platform;

import org.jspecify.annotations.NullMarked;
