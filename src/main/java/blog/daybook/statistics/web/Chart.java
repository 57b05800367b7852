package blog.daybook.statistics.web;

import blog.daybook.statistics.Counts;
import blog.daybook.statistics.Report;
import blog.daybook.views.Dates;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The bars of a chart, which are also the rows of its table.
 *
 * @param scale the number of views at the chart's upper edge
 */
public record Chart(Unit unit, List<Bar> bars, long scale) {

    private static final int MOST_DAYS = 120;

    static Chart of(Report report, Dates dates) {
        Unit unit = report.days().size() > MOST_DAYS ? Unit.MONTH : Unit.DAY;
        Map<String, Counts> byLabel = new LinkedHashMap<>();
        report.days()
                .forEach((day, counts) -> byLabel.merge(
                        unit == Unit.DAY ? dates.day(day) : dates.month(YearMonth.from(day)), counts, Counts::plus));
        List<Bar> bars = byLabel.entrySet().stream()
                .map(bar -> new Bar(bar.getKey(), bar.getValue()))
                .toList();
        return new Chart(
                unit,
                bars,
                roundedUp(bars.stream()
                        .mapToLong(bar -> bar.counts().views())
                        .max()
                        .orElse(0)));
    }

    /** The next round number whose half is a whole number too, because the chart has a line there. */
    private static long roundedUp(long highest) {
        long step = 2;
        for (long power = 10; power < highest / 2; power *= 10) {
            step = power;
        }
        return Math.max(1, (highest + step - 1) / step) * step;
    }

    /** In thousandths of the chart's height. A count that is not zero always shows. */
    public long heightOf(long count) {
        return count == 0 ? 0 : Math.max(8, Math.round(1000.0 * count / scale));
    }

    public enum Unit {
        DAY,
        MONTH
    }

    public record Bar(String label, Counts counts) {}
}
