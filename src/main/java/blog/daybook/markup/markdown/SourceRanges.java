package blog.daybook.markup.markdown;

import blog.daybook.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Which characters of a Markdown source are code, and which define a link or footnote that nothing uses. */
public final class SourceRanges {

    private final BitSet code = new BitSet();
    private final List<Node> definitions = new ArrayList<>();
    private final Set<Destination> usedLinks = new HashSet<>();
    private final Set<String> usedFootnotes = new HashSet<>();

    /** The document must have been parsed with source spans. */
    public SourceRanges(Node document) {
        collect(document);
    }

    public BitSet code() {
        return code;
    }

    public BitSet unusedDefinitions() {
        BitSet unused = new BitSet();
        definitions.stream().filter(definition -> !isUsed(definition)).forEach(definition -> mark(definition, unused));
        return unused;
    }

    private void collect(Node parent) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Code || node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
                mark(node, code);
            } else if (node instanceof LinkReferenceDefinition || node instanceof FootnoteDefinition) {
                definitions.add(node);
            } else if (node instanceof Link link) {
                usedLinks.add(new Destination(link.getDestination(), link.getTitle()));
            } else if (node instanceof Image image) {
                usedLinks.add(new Destination(image.getDestination(), image.getTitle()));
            } else if (node instanceof FootnoteReference footnote) {
                usedFootnotes.add(Text.key(footnote.getLabel()));
            }
            collect(node);
        }
    }

    private boolean isUsed(Node definition) {
        return definition instanceof LinkReferenceDefinition link
                ? usedLinks.contains(new Destination(link.getDestination(), link.getTitle()))
                : usedFootnotes.contains(Text.key(((FootnoteDefinition) definition).getLabel()));
    }

    private static void mark(Node node, BitSet characters) {
        for (SourceSpan span : node.getSourceSpans()) {
            characters.set(span.getInputIndex(), span.getInputIndex() + span.getLength());
        }
    }

    private record Destination(String address, @Nullable String title) {}
}
