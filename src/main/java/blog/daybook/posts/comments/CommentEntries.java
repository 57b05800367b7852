package blog.daybook.posts.comments;

import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.comments.ManagedComments.Entry;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The desk's lists of comments. They are projections, because a comment's post would be loaded with all its text. */
interface CommentEntries extends Repository<Comment, Long> {

    /** The outer join makes H2 start from the comments, and read their index in order until it has a page. */
    String MANAGED = """
            select new blog.daybook.posts.comments.ManagedComments$Entry(
                new blog.daybook.posts.CommentCard(c.id, c.post.id, c.parent.id, c.commenter, c.url,
                    c.author.id is not null, c.body, c.html, c.createdAt),
                c.status, c.email, p.title)
            from Comment c left join c.post p
            where p.trashedAt is null and (:admin = true or p.author.id = :authorId)
            """;

    @Query(MANAGED + "and c.status = :status order by c.status desc, c.createdAt desc, c.id desc")
    List<Entry> withStatus(CommentStatus status, boolean admin, long authorId, Pageable page);

    @Query(MANAGED + "and fk(c.post) = :postId and c.status in (APPROVED, PENDING) order by c.threadKey")
    Page<Entry> onPost(long postId, boolean admin, long authorId, Pageable page);
}
