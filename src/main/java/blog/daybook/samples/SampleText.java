package blog.daybook.samples;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Invented prose for sample posts and comments. The same number always gives the same text. */
final class SampleText {

    static final List<String> TAGS = list("""
            Autumn, Baking, Bees, Bicycles, Birds, Boats, Books, Cameras, Carpentry, Chess, Coffee, Cooking, Drawing,
            Family, Ferries, Film, Gardening, Harbours, History, Islands, Knitting, Languages, Letters, Libraries, Maps,
            Markets, Mending, Mountains, Museums, Music, Neighbours, Orchards, Pottery, Printing, Programming, Radio,
            Rivers, Running, Sailing, Spring, Stars, Summer, Swimming, Tea, Tools, Trains, Travel, Walking, Weather, Winter""");

    private static final List<String> NAMES =
            list("Ada, Bruno, Chen, Dagny, Emeka, Farah, Gita, Hugo, Inès, Jonas, Keiko, Luis");
    private static final List<String> PEOPLE = list("""
            I, we, my neighbour, the baker, an old friend, the ferryman, my sister, the librarian, a visitor, the children,
            the gardener, our landlord, the postman, a beekeeper, the harbour master, my grandfather""");
    private static final List<String> VERBS = list("""
            mended, measured, painted, borrowed, sketched, carried, found, polished, photographed, described, moved, cleaned,
            admired, inspected, rebuilt, labelled, uncovered, forgot, ordered, sold, weighed, wrapped, tested, remembered""");
    private static final List<String> ADJECTIVES = list("""
            old, narrow, borrowed, blue, heavy, crooked, quiet, wooden, second, faded, copper, stubborn, little, spare,
            weathered, handmade, rusty, folding, green, unfinished, patient, northern, tall, plain, curious, forgotten""");
    private static final List<String> THINGS = list("""
            bicycle, lantern, notebook, gate, kettle, map, ladder, radio, bench, compass, window, boat, clock, basket, camera,
            telescope, loom, stove, barrow, violin, atlas, greenhouse, typewriter, beehive, chimney, staircase, anchor, easel,
            satchel, barometer, trellis, chisel, piano, rucksack, weathervane, cupboard, canoe, teapot, workbench, sundial""");
    private static final List<String> PLACES = list("""
            by the river, in the workshop, behind the station, at the market, under the pear tree, on the island, in the attic,
            near the harbour, beside the library, up the valley, in the kitchen, along the canal, at the lighthouse, on the pier""");
    private static final List<String> TIMES = list("""
            On Monday, Before breakfast, Last winter, After the rain, Toward evening, In the end, Some weeks later, At first light,
            That afternoon, For the second time, During the storm, Early in spring, On the way home, Once the frost had gone""");
    private static final List<String> REMARKS = list("""
            and it took longer than anyone expected, which turned out to be the easy part, though nobody had asked for it,
            and the result was better than it deserved to be, while the tea went cold, because the light was right,
            and I wrote down what I could, as the manual had advised, but the hard question stayed open""");

    private final Random random;

    SampleText(int number) {
        random = new Random(new SplittableRandom(number).nextLong());
    }

    String title() {
        return "The " + any(ADJECTIVES) + " " + any(THINGS) + " " + any(PLACES);
    }

    /** About 6 KB of Markdown. */
    String post() {
        StringBuilder text = new StringBuilder(sentences(3));
        for (int block = 1; text.length() < 5800; block++) {
            text.append("\n\n")
                    .append(
                            switch (block % 12) {
                                case 2, 7 -> "## " + title();
                                case 4 -> "- " + sentences(1) + "\n- " + sentences(1) + "\n- " + sentences(1);
                                case 6 -> "> " + sentences(2);
                                case 9 ->
                                    "```python\nfor day in range(" + random.nextInt(2, 31) + "):\n    print(day, \""
                                            + any(THINGS) + "\")\n```";
                                case 10 ->
                                    sentences(2) + " The **" + any(THINGS)
                                            + "** has more to it, as [the archive](/archive/) shows.";
                                default -> sentences(random.nextInt(3, 7));
                            });
        }
        return text.append('\n').toString();
    }

    String comment() {
        return sentences(random.nextInt(1, 4));
    }

    String name() {
        return any(NAMES);
    }

    List<String> tags(int count) {
        return random.ints(0, TAGS.size())
                .distinct()
                .limit(count)
                .mapToObj(TAGS::get)
                .toList();
    }

    private String sentences(int count) {
        return Stream.generate(this::sentence).limit(count).collect(Collectors.joining(" "));
    }

    private String sentence() {
        String deed = String.join(" ", any(PEOPLE), any(VERBS), "the", any(ADJECTIVES), any(THINGS), any(PLACES));
        return switch (random.nextInt(3)) {
            case 0 -> any(TIMES) + ", " + deed + ".";
            case 1 -> StringUtils.capitalize(deed) + ", " + any(REMARKS) + ".";
            default -> StringUtils.capitalize(deed) + ".";
        };
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> list(String commaSeparated) {
        return List.of(commaSeparated.split(",\\s+"));
    }
}
