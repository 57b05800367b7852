package blog.daybook.posts.queries;

import blog.daybook.posts.CommentCard;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Visibility;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The approved comments of a post, in reading order: each reply after its parent. */
@Repository
public class PublicComments {

    public static final int PER_PAGE = 50;

    private static final String APPROVED = " from comments c where c.post_id = ? and c.status = 'APPROVED'";

    private final JdbcClient jdbc;
    private final Clock clock;

    PublicComments(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Page<CommentCard> of(PostCard post, Pageable page) {
        if (page.getOffset() >= post.commentsCount()) {
            return new PageImpl<>(List.of(), page, post.commentsCount());
        }
        List<CommentCard> cards = jdbc.sql("select " + RowMappers.COMMENT + APPROVED
                        + " order by c.post_id, c.status, c.thread_key limit ? offset ?")
                .params(post.id(), page.getPageSize(), page.getOffset())
                .query((row, index) -> RowMappers.comment(row))
                .list();
        return new PageImpl<>(cards, page, post.commentsCount());
    }

    public Optional<CommentCard> find(PostCard post, long id) {
        return jdbc.sql("select " + RowMappers.COMMENT + APPROVED + " and c.id = ?")
                .params(post.id(), id)
                .query((row, index) -> RowMappers.comment(row))
                .optional();
    }

    /** The latest comments on any public post that is listed. */
    public List<Recent> newest(int count) {
        return jdbc.sql("select " + RowMappers.COMMENT
                        + ", p.uid, p.title from comments c left join posts p on p.id = c.post_id where c.status = 'APPROVED' and p.listed and "
                        + Visibility.isPublic("p")
                        + " order by c.status desc, c.created_at desc, c.id desc limit :limit")
                .param("now", RowMappers.timestamp(clock.instant()))
                .param("limit", count)
                .query((row, index) ->
                        new Recent(RowMappers.comment(row), row.getString("uid"), row.getString("title")))
                .list();
    }

    /** What follows a post's address to reach this comment: its page, unless that is the first, and its anchor. */
    public String placeOf(CommentCard comment) {
        long before = jdbc.sql("select count(*)" + APPROVED
                        + " and c.thread_key < (select thread_key from comments where id = ?)")
                .params(comment.postId(), comment.id())
                .query(Long.class)
                .single();
        long page = before / PER_PAGE + 1;
        return (page == 1 ? "" : "?page=" + page) + "#comment-" + comment.id();
    }

    public record Recent(CommentCard comment, String postUid, String postTitle) {}
}
