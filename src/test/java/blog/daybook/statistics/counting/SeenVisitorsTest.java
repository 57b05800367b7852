package blog.daybook.statistics.counting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeenVisitorsTest {

    private final SeenVisitors seen = new SeenVisitors();

    @Test
    void aSmallBlogPaysLittle() {
        assertThat(newVisitorsAmong(5000)).isBetween(4990L, 5000L);
        assertThat(newVisitorsAmong(5000)).isZero();
        assertThat(seen.bytes()).isEqualTo(32 * 1024);
    }

    @Test
    void aMillionVisitorsTakeUnderFiveMegabytesAndAreCountedWithinOnePerCent() {
        assertThat(newVisitorsAmong(1_000_000)).isBetween(990_000L, 1_000_000L);
        assertThat(seen.bytes()).isLessThan(4_500_000);
    }

    @Test
    void eachDayHashesAVisitorDifferently() {
        assertThat(new SeenVisitors().hashOf("192.0.2.1", "Firefox")).isNotEqualTo(seen.hashOf("192.0.2.1", "Firefox"));
    }

    /** Each of them also reads one post. */
    private long newVisitorsAmong(int visitors) {
        long count = 0;
        for (int number = 0; number < visitors; number++) {
            long visitor = seen.hashOf("10." + number, "Firefox");
            count += seen.isNewToBlog(visitor) ? 1 : 0;
            seen.isNewToPost(visitor, 1 + number % 50);
        }
        return count;
    }
}
