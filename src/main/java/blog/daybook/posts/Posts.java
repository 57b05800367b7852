package blog.daybook.posts;

import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.tags.Tag;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Loads whole posts, with their text, for writing. Readers' pages use the queries in the package {@code queries}. */
public interface Posts extends Repository<Post, Long> {

    Optional<Post> findById(long id);

    @EntityGraph(attributePaths = {"author", "taggings.tag"})
    Optional<Post> findWithTagsById(long id);

    @EntityGraph(attributePaths = {"author", "taggings.tag"})
    Optional<Post> findByPreviewTokenAndTrashedAtIsNull(String previewToken);

    List<Post> findByListingTranslationOf(long originalId);

    boolean existsByListingTranslationOf(long originalId);

    Optional<Post> findFirstByLastSaveEditorAndTrashedAtIsNull(String editor);

    @Query("select p.id from Post p where p.trashedAt is not null and (:admin = true or p.author.id = :authorId)")
    List<Long> findIdsInTrash(boolean admin, long authorId);

    @Query("select g.post.id from Tagging g where g.tag = :tag")
    List<Long> findIdsByTag(Tag tag);

    /** An editor that is open on one of these posts then meets a conflict, and cannot bring the old tag back. */
    @Modifying
    @NativeQuery("""
            update posts set version = version + 1, editor = null
            where id in (select post_id from taggings where tag_id = :tagId)""")
    void raiseVersionsByTag(long tagId);

    /** The schema's cascades delete the post's comments, revisions and taggings, so none of them is loaded. */
    @Modifying
    @NativeQuery("delete from posts where id = :id")
    void deleteForGood(long id);

    Post save(Post post);

    void flush();

    /** The post, if it is not in the trash and this person may change it. */
    default Post managedBy(SignedIn who, long id) {
        Post post = findWithTagsById(id).filter(found -> !found.isTrashed()).orElseThrow(NotFound::new);
        post.requireManagedBy(who);
        return post;
    }
}
