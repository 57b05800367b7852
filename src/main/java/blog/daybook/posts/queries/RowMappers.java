package blog.daybook.posts.queries;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import blog.daybook.markup.Format;
import blog.daybook.posts.Article;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.TagLink;
import blog.daybook.posts.Visibility;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** The columns that the read side selects, and how they become records. */
public final class RowMappers {

    /**
     * For posts {@code p}. A tab can part the tags because no tag's name holds one. A huge teaser is left out, since a
     * list of them would not fit in memory; the summary then stands in for it.
     */
    public static final String CARD = """
            p.id, p.uid, p.kind, p.public_from, p.trashed_at, p.path, p.slug, p.title, p.name,
            (select a.slug from authors a where a.id = p.author_id),
            p.summary,
            case when char_length(p.teaser) <= 50000 then p.teaser end, p.words, p.cover, p.language, p.pinned,
            (select string_agg(t.id || ' ' || t.slug || ' ' || t.name, '\t' order by g.place)
                from taggings g left join tags t on t.id = g.tag_id where g.post_id = p.id and not t.hidden),
            p.comments_count, p.published_at, p.created_at, p.updated_at, p.version, p.format
            """;

    /** For posts {@code p} and their bodies {@code b}. */
    static final String ARTICLE = CARD + ", p.author_id, b.html, b.outline, p.comments_open ";

    /** For comments {@code c}. */
    public static final String COMMENT =
            "c.id, c.post_id, c.parent_id, c.commenter, c.url, c.author_id, c.body, c.html, c.created_at ";

    private RowMappers() {}

    public static PostCard card(ResultSet row, Instant now) throws SQLException {
        long id = row.getLong(1);
        String summary = row.getString(11);
        return new PostCard(
                id,
                row.getString(2),
                Kind.valueOf(row.getString(3)),
                Visibility.status(optionalInstant(row, 4), row.getObject(5) != null, now),
                requireNonNullElse(row.getString(6), PostCard.pathById(id)),
                row.getString(7),
                row.getString(8),
                row.getString(9),
                row.getString(10),
                Format.valueOf(row.getString(23)),
                summary,
                requireNonNullElseGet(row.getString(12), () -> "<p>" + HtmlUtils.htmlEscape(summary, "UTF-8") + "</p>"),
                row.getInt(13),
                row.getString(14),
                row.getString(15),
                row.getBoolean(16),
                tags(row.getString(17)),
                row.getInt(18),
                optionalInstant(row, 19),
                instant(row, 20),
                instant(row, 21),
                row.getInt(22));
    }

    static Article article(ResultSet row, Instant now) throws SQLException {
        return new Article(card(row, now), row.getLong(24), row.getString(25), row.getString(26), row.getBoolean(27));
    }

    public static CommentCard comment(ResultSet row) throws SQLException {
        return new CommentCard(
                row.getLong(1),
                row.getLong(2),
                row.getObject(3, Long.class),
                row.getString(4),
                row.getString(5),
                row.getObject(6) != null,
                row.getString(7),
                row.getString(8),
                instant(row, 9));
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

    public static Instant instant(ResultSet row, int column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    static @Nullable Instant optionalInstant(ResultSet row, int column) throws SQLException {
        OffsetDateTime timestamp = row.getObject(column, OffsetDateTime.class);
        return timestamp == null ? null : timestamp.toInstant();
    }
}
