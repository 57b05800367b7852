package blog.daybook.transfer.formats.markdown;

import blog.daybook.text.Text;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.generators.DaybookExport;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the words with which people mark a file or a folder as a draft or as private. */
final class DraftNames {

    private static final String WORD =
            "(drafts?|private|unpublished|wip|entwurf|entwürfe|privat|brouillons?|borradores|草稿箱?|私密|下書き)";
    private static final String BOUNDED = "(?<!\\p{L})" + WORD + "(?!\\p{L})";
    private static final Pattern ANYWHERE = Pattern.compile("(?iu)" + BOUNDED);
    private static final Pattern AS_A_LABEL = Pattern.compile("(?iu)(?:^|[.\\[(（【])" + WORD + "(?:$|[.\\])）】])");
    private static final Pattern WHOLE_FOLDER = Pattern.compile("(?i)(?<![^/])[\\d_ .-]*+(secrets?|hidden|trash)/");
    private static final Pattern AT_AN_END =
            Pattern.compile("(?iu)^[\\W\\d_]*?" + BOUNDED + "|" + BOUNDED + "[\\W\\d_]*+$");
    private static final Pattern IN_TITLE = Pattern.compile("(?iu)^[\\[(（【](draft|wip|private|草稿)[\\])）】]");

    private DraftNames() {}

    /** A word at one end of the file's name does not count if the title has it too, as in "Private keys". */
    static Optional<String> wordIn(PostFile file) {
        if (DaybookExport.wrote(file)) {
            return Optional.empty();
        }
        String title = Text.key(EntryFactory.titleOf(file.fields()));
        String name = file.undatedStem();
        Stream<MatchResult> labelled =
                AS_A_LABEL.matcher(name).results().filter(label -> !title.equals(Text.key(name)));
        Stream<MatchResult> atAnEnd = AT_AN_END
                .matcher(name)
                .results()
                .filter(word -> !title.contains(Text.key(word.group()).replaceAll("\\P{L}", "")));
        return Stream.of(
                        ANYWHERE.matcher(file.folders()).results(),
                        WHOLE_FOLDER.matcher(file.folders()).results(),
                        labelled,
                        atAnEnd,
                        IN_TITLE.matcher(title).results())
                .flatMap(Function.identity())
                .map(word -> word.group().replaceAll("\\P{L}", ""))
                .findFirst();
    }
}
