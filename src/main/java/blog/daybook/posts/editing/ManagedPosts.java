package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Status;
import blog.daybook.posts.Visibility;
import blog.daybook.posts.queries.ContentCache;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.posts.queries.TagCount;
import blog.daybook.text.Text;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.support.PageableExecutionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The posts that one person manages, in any state, and the dashboard's figures about them. This is SQL because each
 * query is fitted to an index, so that it stays quick with 100,000 posts, and because a list must not load the bodies.
 */
@Repository
public class ManagedPosts {

    public static final String OWN = "(:admin or p.author_id = :me)";

    /** H2 uses an index for a range, but not for {@code is not null}. */
    public static final String IN_TRASH = "p.trashed_at > timestamp with time zone '1900-01-01 00:00:00+00:00'";

    /** The index {@code posts_by_state} read backwards, so that the database stops when it has a page. */
    private static final String INDEX_ORDER =
            " order by p.trashed_at desc, p.public_from desc, p.updated_at desc, p.id desc";

    private static final String LIST_ORDER = " order by p.public_from desc, p.updated_at desc, p.id desc";

    /** Subtracting the few unpublished posts is quick, because H2 knows the size of a table without reading it. */
    private static final String COUNT_ALL_PUBLISHED = "select (select count(*) from posts)"
            + Stream.of(Visibility.has(Status.DRAFT, "p"), Visibility.has(Status.SCHEDULED, "p"), IN_TRASH)
                    .map(" - (select count(*) from posts p where %s)"::formatted)
                    .collect(Collectors.joining());

    private static final String COUNT_PUBLISHED_PAGES =
            "select count(*) from posts p where p.kind = 'PAGE' and " + Visibility.isPublic("p");

    private final JdbcClient jdbc;
    private final ContentCache cache;
    private final Clock clock;

    ManagedPosts(JdbcClient jdbc, ContentCache cache, Clock clock) {
        this.jdbc = jdbc;
        this.cache = cache;
        this.clock = clock;
    }

    /** Lists drafts first, the most recently saved at the top, and then the other posts by date. */
    public Page<PostCard> page(SignedIn who, Filter filter, Pageable page) {
        List<PostCard> cards = filter.status() == null
                ? draftsThenDated(who, filter, page)
                : cards(who, filter, filter.condition(), page.getOffset(), page.getPageSize());
        return PageableExecutionUtils.getPage(cards, page, () -> count(who, filter));
    }

    /** These are two queries because H2's index has the drafts, which have no date, at the wrong end. */
    private List<PostCard> draftsThenDated(SignedIn who, Filter filter, Pageable page) {
        Filter drafts = filter.with(Status.DRAFT);
        List<PostCard> cards =
                new ArrayList<>(cards(who, drafts, drafts.condition(), page.getOffset(), page.getPageSize()));
        if (cards.size() < page.getPageSize()) {
            long offset = cards.isEmpty() ? Math.max(0, page.getOffset() - count(who, drafts)) : 0;
            String dated = filter.condition() + " and p.public_from is not null";
            cards.addAll(cards(who, filter, dated, offset, page.getPageSize() - cards.size()));
        }
        return cards;
    }

    private List<PostCard> cards(SignedIn who, Filter filter, String condition, long offset, int limit) {
        Instant now = clock.instant();
        String ids = "select p.id from posts p where " + condition
                + (filter.status() == Status.TRASHED || filter.kind() == Kind.PAGE ? LIST_ORDER : INDEX_ORDER)
                + " limit :limit offset :offset";
        return sql(
                        "select " + RowMappers.CARD + " from (" + ids + ") slice left join posts p on p.id = slice.id"
                                + LIST_ORDER,
                        who)
                .params(filter.parameters())
                .param("limit", limit)
                .param("offset", offset)
                .query((row, index) -> RowMappers.card(row, now))
                .list();
    }

    /** Those of these posts that this person manages, in the trash or not. */
    public List<PostCard> withIds(SignedIn who, List<Long> ids) {
        Instant now = clock.instant();
        return sql("select " + RowMappers.CARD + " from posts p where p.id in (:ids) and " + OWN + LIST_ORDER, who)
                .param("ids", ids)
                .query((row, index) -> RowMappers.card(row, now))
                .list();
    }

    public long count(SignedIn who, Filter filter) {
        if (!filter.words().isBlank()) {
            return countRows(who, filter);
        }
        if (filter.status() == null) {
            return Stream.of(Status.DRAFT, Status.SCHEDULED, Status.PUBLISHED)
                    .mapToLong(status -> count(who, filter.with(status)))
                    .sum();
        }
        return filter.status() == Status.PUBLISHED
                ? cache.remember(new PublishedCount(who.id(), who.isAdmin(), filter), () -> countPublished(who, filter))
                : countRows(who, filter);
    }

    private long countPublished(SignedIn who, Filter filter) {
        if (!who.isAdmin()) {
            return countRows(who, filter);
        }
        if (filter.kind() == null) {
            return sql(COUNT_ALL_PUBLISHED, who).query(Long.class).single();
        }
        return filter.kind() == Kind.PAGE
                ? sql(COUNT_PUBLISHED_PAGES, who).query(Long.class).single()
                : count(who, Filter.of(Status.PUBLISHED)) - count(who, Filter.of(Status.PUBLISHED, Kind.PAGE));
    }

    private long countRows(SignedIn who, Filter filter) {
        return sql("select count(*) from posts p where " + filter.condition(), who)
                .params(filter.parameters())
                .query(Long.class)
                .single();
    }

    /** How many posts became public between each instant and the next. */
    public List<Long> countsBetween(SignedIn who, List<Instant> bounds) {
        // An admin's query leaves the author out, so that both forms of it can be answered from an index alone.
        String count = "select count(*) from posts p where " + (who.isAdmin() ? "" : "p.author_id = :me and ")
                + "p.kind = 'POST' and p.public_from >= :from and p.public_from < :until and "
                + Visibility.isPublic("p");
        return cache.remember(
                new CountsBetween(who.id(), who.isAdmin(), bounds),
                () -> IntStream.range(1, bounds.size())
                        .mapToObj(end -> sql(count, who)
                                .param("from", RowMappers.timestamp(bounds.get(end - 1)))
                                .param("until", RowMappers.timestamp(bounds.get(end)))
                                .query(Long.class)
                                .single())
                        .toList());
    }

    /** Every tag of this person's posts, most used first. */
    public List<TagCount> tags(SignedIn who) {
        return sql("""
                select t.id, t.slug, t.name, count(*) as posts from taggings g left join tags t on t.id = g.tag_id
                where :admin or g.post_id in (select id from posts where author_id = :me)
                group by t.id, t.slug, t.name order by count(*) desc, t.id""", who).query(TagCount::read).list();
    }

    private JdbcClient.StatementSpec sql(String sql, SignedIn who) {
        return jdbc.sql(sql)
                .param("admin", who.isAdmin())
                .param("me", who.id())
                .param("now", RowMappers.timestamp(clock.instant()));
    }

    private record PublishedCount(long authorId, boolean admin, Filter filter) {}

    private record CountsBetween(long authorId, boolean admin, List<Instant> bounds) {}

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

        public static Filter of(@Nullable Status status, @Nullable Kind kind) {
            return new Filter(status, kind, "", false);
        }

        Filter with(Status other) {
            return new Filter(other, kind, words, withOthersPublic);
        }

        String condition() {
            String whose = withOthersPublic ? "(" + OWN + " or " + Visibility.isPublic("p") + ")" : OWN;
            String state = status == null
                    ? "p.trashed_at is null"
                    : status == Status.TRASHED ? IN_TRASH : Visibility.has(status, "p");
            // H2 finds posts quickest by their state, and the few pages by their kind. Each form hides the other index.
            String selection = kind == Kind.PAGE
                    ? "p.kind = 'PAGE' and coalesce(" + state + ", false)"
                    : state + (kind == null ? "" : " and p.kind <> 'PAGE'");
            return whose + " and " + selection + (words.isBlank() ? "" : " and position(:words in p.title_key) > 0");
        }

        Map<String, Object> parameters() {
            return Map.of("words", Text.key(words));
        }
    }
}
