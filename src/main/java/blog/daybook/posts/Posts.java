package blog.daybook.posts;

import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.queries.PublicPosts;
import java.util.Optional;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

/** Whole posts, for writing. Readers' pages come from {@link PublicPosts}. */
public interface Posts extends Repository<Post, Long> {

    Optional<Post> findById(long id);

    @EntityGraph(attributePaths = {"author", "taggings.tag"})
    Optional<Post> findWithTagsById(long id);

    @EntityGraph(attributePaths = {"author", "taggings.tag"})
    Optional<Post> findByPreviewTokenAndTrashedAtIsNull(String previewToken);

    Optional<Post> findFirstByEditorAndTrashedAtIsNull(String editor);

    Post save(Post post);

    void delete(Post post);

    void flush();

    /** The post, if it is not in the trash and this person may change it. */
    default Post managedBy(SignedIn who, long id) {
        Post post = findWithTagsById(id).filter(found -> !found.isTrashed()).orElseThrow(NotFound::new);
        post.requireManagedBy(who);
        return post;
    }
}
