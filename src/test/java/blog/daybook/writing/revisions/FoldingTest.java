package blog.daybook.writing.revisions;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.text.Text;
import blog.daybook.writing.revisions.Diff.Piece;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoldingTest {

    private static final List<String> PARTS = List.of("tea ", "rain, ", "日本", "👩‍🚀", "é", "\n", "x".repeat(300));

    @Test
    void foldingHidesNoChangeAndLosesNoText() {
        Random random = new Random(1);
        int folds = 0;
        for (int round = 0; round < 200; round++) {
            List<Piece> diff = Stream.generate(() -> new Piece(
                            List.of("same", "same", "added", "removed").get(random.nextInt(4)), text(random)))
                    .limit(6)
                    .toList();

            List<Piece> folded = Folding.fold(diff);

            assertThat(joined(folded)).isEqualTo(joined(diff));
            assertThat(changes(folded)).isEqualTo(changes(diff));
            assertThat(folded).allMatch(piece -> Text.storable(piece.text()).equals(piece.text()));
            folds += (int) folded.stream()
                    .filter(piece -> piece.change().equals("folded"))
                    .count();
        }
        assertThat(folds).isGreaterThan(50);
    }

    private static String text(Random random) {
        return random.ints(1 + random.nextInt(200), 0, 1 + random.nextInt(PARTS.size()))
                .mapToObj(PARTS::get)
                .collect(Collectors.joining());
    }

    private static String joined(List<Piece> pieces) {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    private static List<Piece> changes(List<Piece> pieces) {
        return pieces.stream()
                .filter(piece -> piece.change().matches("added|removed"))
                .toList();
    }
}
