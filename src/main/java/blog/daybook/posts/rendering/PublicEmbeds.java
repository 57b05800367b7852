package blog.daybook.posts.rendering;

import blog.daybook.markup.embeds.Embeds;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Visibility;
import blog.daybook.posts.queries.PostSelection;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.queries.RowMappers;
import blog.daybook.text.Slug;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.springframework.boot.actuate.endpoint.web.Link;
import org.springframework.data.domain.PageRequest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Resolves links by title and embedded pages against what is public right now. */
@Repository
class PublicEmbeds implements Embeds {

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
        return lookUp(titles, Post::keyOfTitle, "select p.title_key, p.path from posts p where p.title_key in (:keys)");
    }

    @Override
    public Map<String, String> bodiesOf(Set<String> slugs) {
        return lookUp(
                slugs,
                slug -> Slug.from(slug).map(Slug::value).orElse("-"),
                "select p.slug, b.html from posts p left join post_bodies b on b.post_id = p.id where p.slug in (:keys)");
    }

    @Override
    public List<Link> recentPosts(int count) {
        return posts.page(PostSelection.of(Kind.POST), PageRequest.ofSize(Math.max(1, count))).stream()
                .map(post -> new Link(post.title().isEmpty() ? post.slug() : post.title(), post.path()))
                .toList();
    }

    /** Where several match, a page wins over a post, and then the oldest, so that a link keeps its meaning. */
    private Map<String, String> lookUp(Set<String> asked, UnaryOperator<String> keyOf, String select) {
        if (asked.isEmpty()) {
            return Map.of();
        }
        Map<String, String> byKey = new HashMap<>();
        jdbc.sql(select + " and " + Visibility.isPublic("p") + " order by p.kind, p.public_from, p.id")
                .param("keys", asked.stream().map(keyOf).distinct().toList())
                .param("now", RowMappers.timestamp(clock.instant()))
                .query(row -> {
                    byKey.putIfAbsent(row.getString(1), row.getString(2));
                });
        Map<String, String> found = new HashMap<>();
        for (String name : asked) {
            String value = byKey.get(keyOf.apply(name));
            if (value != null) {
                found.put(name, value);
            }
        }
        return found;
    }
}
