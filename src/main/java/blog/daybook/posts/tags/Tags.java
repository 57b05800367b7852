package blog.daybook.posts.tags;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;

public interface Tags extends CrudRepository<Tag, Long> {

    Optional<Tag> findByNameKey(String nameKey);

    List<Tag> findByNameKeyIn(Collection<String> nameKeys);

    boolean existsBySlug(String slug);

    Tag getReferenceById(Long id);

    /** A post that has both tags keeps its tagging with the source, which goes when the source is deleted. */
    @Modifying
    @Query("""
            update Tagging g set g.tag = :target
            where g.tag = :source and g.post.id not in (select o.post.id from Tagging o where o.tag = :target)""")
    void moveTaggings(Tag source, Tag target);

    @Modifying
    @Query("delete from Tag t where t = :tag and not exists (select 1 from Tagging g where g.tag = t)")
    void deleteIfUnused(Tag tag);

    @Modifying
    @Query("delete from Tag t where not exists (select 1 from Tagging g where g.tag = t)")
    void deleteUnused();
}
