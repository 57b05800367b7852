package blog.daybook.posts.queries;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import blog.daybook.markup.Format;
import blog.daybook.posts.Article;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Visibility;
import blog.daybook.posts.Visibility.Listing;
import blog.daybook.posts.tags.TagLink;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** The columns that readers' queries select, and how they become records. */
public final class RowMappers {

    /**
     * The columns of a card, from posts {@code p}. Tabs separate the tags, because no tag's name contains one. A huge
     * teaser is left out, since a list of them would not fit in memory, and the summary is shown in its place.
     */
    public static final String CARD = """
            p.id, p.uid, p.kind, p.public_from, p.trashed_at, p.path, p.slug, p.title, p.name,
            (select a.slug from authors a where a.id = p.author_id) as author_slug, p.summary,
            case when char_length(p.teaser) <= 50000 then p.teaser end as teaser, p.words, p.cover, p.language, p.pinned, p.listed, p.translation_of,
            (select string_agg(t.id || ' ' || t.slug || ' ' || t.name, '\t' order by g.place)
                from taggings g left join tags t on t.id = g.tag_id where g.post_id = p.id and not t.hidden) as tags,
            p.comments_count, p.published_at, p.created_at, p.updated_at, p.version, p.format
            """;

    /** For posts {@code p} and their bodies {@code b}. */
    static final String ARTICLE = CARD + ", p.author_id, b.html, b.outline, p.comments_open,"
            + " (select a.display_name from authors a where a.id = p.author_id) as author_name,"
            + " (select a.biography from authors a where a.id = p.author_id) as biography,"
            + " exists (select 1 from posts o where o.translation_of = p.id) as translated ";

    /** For comments {@code c}. */
    public static final String COMMENT =
            "c.id, c.post_id, c.parent_id, c.commenter, c.url, c.author_id, c.body, c.html, c.created_at ";

    private RowMappers() {}

    public static PostCard card(ResultSet row, Instant now) throws SQLException {
        long id = row.getLong("id");
        String summary = row.getString("summary");
        return new PostCard(
                id,
                row.getString("uid"),
                Kind.valueOf(row.getString("kind")),
                Visibility.status(optionalInstant(row, "public_from"), row.getObject("trashed_at") != null, now),
                requireNonNullElse(row.getString("path"), PostCard.pathById(id)),
                row.getString("slug"),
                row.getString("title"),
                row.getString("name"),
                row.getString("author_slug"),
                Format.valueOf(row.getString("format")),
                summary,
                requireNonNullElseGet(
                        row.getString("teaser"), () -> "<p>" + HtmlUtils.htmlEscape(summary, "UTF-8") + "</p>"),
                row.getInt("words"),
                row.getString("cover"),
                row.getString("language"),
                row.getBoolean("pinned"),
                Listing.of(row.getBoolean("listed"), row.getObject("translation_of", Long.class)),
                tags(row.getString("tags")),
                row.getInt("comments_count"),
                optionalInstant(row, "published_at"),
                instant(row, "created_at"),
                instant(row, "updated_at"),
                row.getInt("version"));
    }

    static Article article(ResultSet row, Instant now) throws SQLException {
        return new Article(
                card(row, now),
                row.getLong("author_id"),
                row.getString("html"),
                row.getString("outline"),
                row.getBoolean("comments_open"),
                row.getString("author_name"),
                row.getString("biography"),
                row.getBoolean("translated"));
    }

    public static CommentCard comment(ResultSet row) throws SQLException {
        return new CommentCard(
                row.getLong("id"),
                row.getLong("post_id"),
                row.getObject("parent_id", Long.class),
                row.getString("commenter"),
                row.getString("url"),
                row.getObject("author_id") != null,
                row.getString("body"),
                row.getString("html"),
                instant(row, "created_at"));
    }

    private static List<TagLink> tags(@Nullable String joined) {
        if (joined == null) {
            return List.of();
        }
        return Arrays.stream(joined.split("\t"))
                .map(tag -> tag.split(" ", 3))
                .map(parts -> new TagLink(Long.parseLong(parts[0]), parts[1], parts[2]))
                .toList();
    }

    public static OffsetDateTime timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    static @Nullable Instant optionalInstant(ResultSet row, String column) throws SQLException {
        OffsetDateTime timestamp = row.getObject(column, OffsetDateTime.class);
        return timestamp == null ? null : timestamp.toInstant();
    }
}
