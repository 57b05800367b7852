package blog.daybook.transfer.formats.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.text.Slug;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.Reason;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Makes links to other files, and Obsidian's double brackets, into links to addresses. */
record FileLinks(PostFile file, Syntax syntax, FileIndex index, Notes.At notes) {

    private static final Pattern WIKI_LINK =
            Pattern.compile("(!?)\\[\\[([^\\[\\]|\\n]++)(?:\\|([^\\[\\]\\n]*+))?\\]\\]");

    String resolve(String markdown) {
        String text = MarkdownRegions.replaceOutsideCode(markdown, WIKI_LINK, this::wikiLink);
        return Links.rewrite(text, Format.MARKDOWN, (address, embedded) -> fileLink(syntax.plainAddress(address)));
    }

    /** A link that matches no file is left as it is, because Daybook itself resolves double brackets by title. */
    private String wikiLink(MatchResult link) {
        String target =
                StringUtils.trimTrailingCharacter(link.group(2).strip(), '\\').replaceFirst("(?<=.)#\\^[\\w-]+$", "");
        String label = requireNonNullElse(link.group(3), "");
        String name = target.replaceFirst("#.*", "");
        String heading = Slug.from(target.substring(name.length()))
                .map(slug -> "#" + slug)
                .orElse("");
        Optional<String> address = index.find(name + heading, file);
        if (address.isPresent()) {
            return "[" + (label.isEmpty() ? target.replace("#", " › ").replaceFirst("^ › ", "") : label) + "]("
                    + address.get() + ")";
        }
        if (name.matches("(?i).+\\.(png|jpe?g|gif|webp|avif|svg|bmp)")) {
            return link.group(1) + "[" + (label.matches("[\\dx]*") ? "" : label) + "](" + Links.inMarkdown(name) + ")";
        }
        return name.matches("(?i).+\\.(pdf|mp[34]|m4a|ogg|wav|webm)")
                ? "[" + (label.isEmpty() ? name : label) + "](" + Links.inMarkdown(name) + ")"
                : link.group();
    }

    private String fileLink(String address) {
        OldAddress link = OldAddress.of(address);
        if (!link.scheme().isEmpty()
                || !link.host().isEmpty()
                || !link.extension().matches(PostFile.MARKDOWN_ENDINGS)) {
            return address;
        }
        return index.find(OldAddress.decode(link.path()) + link.fragment(), file)
                .orElseGet(() -> {
                    notes.add(Reason.LINK_UNRESOLVED, address);
                    return address;
                });
    }
}
