package blog.daybook.posts.rendering;

import blog.daybook.markup.embeds.Embeds;
import blog.daybook.markup.embeds.Includes;
import blog.daybook.posts.Article;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Visibility;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.server.body.Body;
import blog.daybook.text.Slug;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.springframework.boot.actuate.endpoint.web.Link;
import org.springframework.data.domain.PageRequest;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Resolves links by title and embedded pages against what is public right now. */
@Repository
class PublicEmbeds implements Embeds {

    /** Pages up to this length come with the first query, since the most that a text may include fit in the limit. */
    private static final int SHORT_PAGE = Includes.MAX_CHARACTERS / Includes.MAX_PAGES;

    /** Where several match, a page wins over a post, and then the oldest, so that a link keeps its meaning. */
    private static final String PRECEDENCE = " order by p.kind, p.public_from, p.id";

    private static final String PATHS = "select p.title_key as lookup_key, p.path from posts p"
            + " where p.title_key in (:keys) and " + Visibility.isPublic("p") + PRECEDENCE;

    private static final String BODIES = """
            select m.slug as lookup_key, m.id, char_length(b.html) as html_length,
                   case when char_length(b.html) <= %d then b.html end as short_html
            from (select p.id, p.slug, row_number() over (partition by p.slug %s) as place
                  from posts p where p.slug in (:keys) and %s) m
            left join post_bodies b on b.post_id = m.id and m.place = 1
            where m.place = 1""".formatted(SHORT_PAGE, PRECEDENCE, Visibility.isPublic("p"));

    private final JdbcClient jdbc;
    private final PublicPosts posts;
    private final Clock clock;

    PublicEmbeds(JdbcClient jdbc, PublicPosts posts, Clock clock) {
        this.jdbc = jdbc;
        this.posts = posts;
        this.clock = clock;
    }

    @Override
    public Map<String, String> pathsOf(Set<String> titles) {
        return lookUp(titles, Post::keyOfTitle, PATHS, (row, index) -> row.getString("path"));
    }

    @Override
    public Map<String, Body> bodiesOf(Set<String> slugs) {
        return lookUp(slugs, slug -> Slug.from(slug).map(Slug::value).orElse("-"), BODIES, (row, index) -> {
            long id = row.getLong("id");
            String html = row.getString("short_html");
            return new Body(row.getInt("html_length"), () -> html != null ? html : htmlOf(id));
        });
    }

    /** The post may have been withdrawn since the first query. */
    private String htmlOf(long id) {
        return posts.withId(id).map(Article::html).orElse("");
    }

    @Override
    public List<Link> recentPosts(int count) {
        return posts.page(PostSelection.of(Kind.POST), PageRequest.ofSize(Math.max(1, count))).stream()
                .map(post -> new Link(post.title().isEmpty() ? post.slug() : post.title(), post.path()))
                .toList();
    }

    private <T> Map<String, T> lookUp(Set<String> asked, UnaryOperator<String> keyOf, String sql, RowMapper<T> mapper) {
        if (asked.isEmpty()) {
            return Map.of();
        }
        Map<String, T> byKey = new HashMap<>();
        jdbc.sql(sql)
                .param("keys", asked.stream().map(keyOf).distinct().toList())
                .param("now", RowMappers.timestamp(clock.instant()))
                .query(row -> {
                    byKey.putIfAbsent(row.getString("lookup_key"), mapper.mapRow(row, 0));
                });
        Map<String, T> found = new HashMap<>();
        for (String name : asked) {
            T value = byKey.get(keyOf.apply(name));
            if (value != null) {
                found.put(name, value);
            }
        }
        return found;
    }
}
