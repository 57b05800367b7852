/** Paragraphs and quotations that stand for something else: figures, players and callouts. */
@NullMarked
package blog.daybook.markup.blocks;

import org.jspecify.annotations.NullMarked;
