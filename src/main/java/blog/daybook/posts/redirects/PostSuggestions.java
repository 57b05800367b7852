package blog.daybook.posts.redirects;

import blog.daybook.posts.Visibility;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.text.Slug;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Finds the public post that a dead address probably means, by the runs of three letters in its slug and title. */
@Service
public class PostSuggestions {

    private static final int MOST_ADDRESSES = 1000;
    private static final double LEAST_SIMILARITY = 0.55;

    /** Of two posts with the same name, this prefers the one whose month is in the address. */
    private static final double SAME_MONTH = 0.05;

    private static final Pattern MONTH = Pattern.compile("/[0-9]{4}/[0-9]{2}/");
    private static final Pattern EXTENSION = Pattern.compile("\\.(s?html?|php|aspx?|md)$");
    private static final Pattern NO_NAME =
            Pattern.compile("[0-9]*|index|amp|feed|embed|page|print|trackback|comments|comment-page-[0-9]+");
    private static final Pattern DATE_OR_ID = Pattern.compile("^[0-9]{4}-[0-9]{2}-[0-9]{2}-|-[0-9a-f]{12}$");

    private final JdbcClient jdbc;
    private final Clock clock;

    PostSuggestions(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public record Suggestion(String path, String title) {}

    /** Reads the posts once for the first thousand of these decoded addresses. One that resembles none is left out. */
    public Map<String, Suggestion> forAddresses(List<String> addresses) {
        List<Search> searches = addresses.stream()
                .distinct()
                .limit(MOST_ADDRESSES)
                .map(Search::new)
                .toList();
        MultiValueMap<String, Search> byTrigram = new LinkedMultiValueMap<>();
        searches.forEach(search -> search.trigrams.forEach(trigram -> byTrigram.add(trigram, search)));
        Map<String, Suggestion> best = new HashMap<>();
        if (!byTrigram.isEmpty()) {
            jdbc.sql("select p.path, p.title from posts p where " + Visibility.isPublic("p") + " order by p.id")
                    .param("now", RowMappers.timestamp(clock.instant()))
                    .query(row -> {
                        Suggestion post = new Suggestion(row.getString("path"), row.getString("title"));
                        compare(post, nameIn(post.path()), byTrigram, best);
                        compare(post, post.title(), byTrigram, best);
                    });
        }
        return best;
    }

    private static void compare(
            Suggestion post, String name, Map<String, List<Search>> byTrigram, Map<String, Suggestion> best) {
        Set<String> trigrams = trigramsOf(name);
        Map<Search, Integer> shared = new HashMap<>();
        for (String trigram : trigrams) {
            byTrigram.getOrDefault(trigram, List.of()).forEach(search -> shared.merge(search, 1, Integer::sum));
        }
        shared.forEach((search, count) -> {
            boolean sameMonth = !search.month.isEmpty() && post.path().startsWith(search.month);
            double similarity = 2.0 * count / (trigrams.size() + search.trigrams.size()) + (sameMonth ? SAME_MONTH : 0);
            if (similarity > search.similarity) {
                search.similarity = similarity;
                best.put(search.address, post);
            }
        });
    }

    /** The last segment that could be the name of a post. */
    private static String nameIn(String address) {
        return Arrays.stream(address.split("\\?", 2)[0].split("/"))
                .map(segment -> EXTENSION.matcher(segment).replaceFirst(""))
                .filter(segment -> !NO_NAME.matcher(segment).matches())
                .reduce((earlier, later) -> later)
                .map(segment -> DATE_OR_ID.matcher(segment).replaceAll(""))
                .orElse("");
    }

    private static Set<String> trigramsOf(String name) {
        String padded = "-" + Slug.from(name.replace('_', '-')).map(Slug::value).orElse("") + "-";
        return IntStream.rangeClosed(3, padded.length())
                .mapToObj(end -> padded.substring(end - 3, end))
                .collect(Collectors.toSet());
    }

    /** An address, and how similar its best post so far is. */
    private static final class Search {
        private final String address;
        private final String month;
        private final Set<String> trigrams;
        private double similarity = LEAST_SIMILARITY;

        Search(String address) {
            Matcher date = MONTH.matcher(address);
            this.address = address;
            this.month = date.find() ? date.group() : "";
            this.trigrams = trigramsOf(nameIn(address));
        }
    }
}
