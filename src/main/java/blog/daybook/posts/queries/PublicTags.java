package blog.daybook.posts.queries;

import blog.daybook.posts.Visibility;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The tags that have public posts. */
@Repository
public class PublicTags {

    private final JdbcClient jdbc;
    private final ContentCache cache;
    private final Clock clock;

    PublicTags(JdbcClient jdbc, ContentCache cache, Clock clock) {
        this.jdbc = jdbc;
        this.cache = cache;
        this.clock = clock;
    }

    /** Most used first. */
    public List<TagCount> all() {
        return index().byUse();
    }

    public Optional<TagCount> withSlug(String slug) {
        return Optional.ofNullable(index().bySlug().get(slug));
    }

    private Index index() {
        return cache.remember(Index.class, () -> {
            List<TagCount> byUse = jdbc.sql("""
                            select t.id, t.slug, t.name, used.posts
                            from (select g.tag_id, count(*) as posts from taggings g where %s group by g.tag_id) used
                            left join tags t on t.id = used.tag_id
                            where not t.hidden
                            order by used.posts desc, t.id""".formatted(Visibility.isPublic("g")))
                    .param("now", RowMappers.timestamp(clock.instant()))
                    .query(TagCount::read)
                    .list();
            return new Index(
                    byUse,
                    byUse.stream().collect(Collectors.toMap(used -> used.tag().slug(), used -> used)));
        });
    }

    private record Index(List<TagCount> byUse, Map<String, TagCount> bySlug) {}
}
