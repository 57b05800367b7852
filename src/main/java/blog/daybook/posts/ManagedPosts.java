package blog.daybook.posts;

import blog.daybook.accounts.SignedIn;
import blog.daybook.text.Text;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.support.PageableExecutionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The posts that one person manages, in any state, and the figures about them. */
@Repository
public class ManagedPosts {

    static final String OWN = "(:admin or p.author_id = :me)";

    private final JdbcClient jdbc;
    private final Clock clock;

    ManagedPosts(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Drafts first, as they were last touched; then by date. */
    public Page<PostCard> page(SignedIn who, Filter filter, Pageable page) {
        String from = " from posts p where " + filter.condition();
        Instant now = clock.instant();
        String order = " order by p.public_from desc nulls first, p.updated_at desc, p.id desc";
        List<PostCard> cards = sql(
                        "select " + Rows.CARD + " from (select p.id" + from + order
                                + " limit :limit offset :offset) slice left join posts p on p.id = slice.id" + order,
                        who)
                .params(filter.parameters())
                .param("limit", page.getPageSize())
                .param("offset", page.getOffset())
                .query((row, index) -> Rows.card(row, now))
                .list();
        return PageableExecutionUtils.getPage(cards, page, () -> count(who, filter));
    }

    public long count(SignedIn who, Filter filter) {
        return sql("select count(*) from posts p where " + filter.condition(), who)
                .params(filter.parameters())
                .query(Long.class)
                .single();
    }

    /** How many posts became public between each instant and the next. */
    public List<Long> postsBetween(SignedIn who, List<Instant> bounds) {
        return histogram(who, bounds, "p.public_from", "posts p where p.kind = 'POST' and " + Visibility.isPublic("p"));
    }

    public List<Long> commentsBetween(SignedIn who, List<Instant> bounds) {
        return histogram(
                who,
                bounds,
                "c.created_at",
                "comments c left join posts p on p.id = c.post_id where c.status = 'APPROVED' and p.trashed_at is null");
    }

    private List<Long> histogram(SignedIn who, List<Instant> bounds, String column, String rows) {
        long[] counts = new long[bounds.size() - 1];
        sql("select %s from %s and %s and %1$s >= :from and %1$s < :until".formatted(column, rows, OWN), who)
                .param("from", Rows.timestamp(bounds.get(0)))
                .param("until", Rows.timestamp(bounds.get(counts.length)))
                .query(row -> {
                    int found = Collections.binarySearch(bounds, Rows.instant(row, 1));
                    counts[found >= 0 ? found : -found - 2]++;
                });
        return Arrays.stream(counts).boxed().toList();
    }

    /** Every tag of this person's posts, most used first. */
    public List<TagCount> tags(SignedIn who) {
        return sql("""
                select t.id, t.slug, t.name, count(*)
                from taggings g left join tags t on t.id = g.tag_id
                where :admin or g.post_id in (select id from posts where author_id = :me)
                group by t.id, t.slug, t.name order by count(*) desc, t.id""", who).query(TagCount::read).list();
    }

    private JdbcClient.StatementSpec sql(String sql, SignedIn who) {
        return jdbc.sql(sql)
                .param("admin", who.isAdmin())
                .param("me", who.id())
                .param("now", Rows.timestamp(clock.instant()));
    }

    /**
     * Which posts to list.
     *
     * @param status null for all but the trash
     * @param kind null for posts and pages
     * @param words part of the title, or empty
     * @param withOthersPublic whether other authors' public posts are listed too
     */
    public record Filter(@Nullable Status status, @Nullable Kind kind, String words, boolean withOthersPublic) {

        public static Filter of(Status status) {
            return new Filter(status, null, "", false);
        }

        String condition() {
            String whose = withOthersPublic ? "(" + OWN + " or " + Visibility.isPublic("p") + ")" : OWN;
            String state = status == null ? "p.trashed_at is null" : Visibility.has(status, "p");
            return whose + " and " + state + (kind == null ? "" : " and p.kind = :kind")
                    + (words.isBlank() ? "" : " and position(:words in p.title_key) > 0");
        }

        Map<String, Object> parameters() {
            return Map.of("kind", String.valueOf(kind), "words", Text.key(words));
        }
    }
}
