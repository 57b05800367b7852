package blog.daybook.media;

import blog.daybook.text.Text;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface MediaFiles extends Repository<MediaFile, Long> {

    @EntityGraph(attributePaths = "author")
    Optional<MediaFile> findById(long id);

    @EntityGraph(attributePaths = "author")
    Optional<MediaFile> findByName(String name);

    @EntityGraph(attributePaths = "author")
    List<MediaFile> findByNameIn(Collection<? extends String> names);

    /** The files whose original name or alt text holds the words, newest first. */
    default Page<MediaFile> matching(String words, Pageable page) {
        return findByWords(Text.line(words), page);
    }

    @EntityGraph(attributePaths = "author")
    @Query("""
            select f from MediaFile f where locate(lower(:words), lower(f.originalName || ' ' || f.alt)) > 0
            order by f.id desc""")
    Page<MediaFile> findByWords(String words, Pageable page);

    @Query("select f from MediaFile f where f.width > 0 order by f.id desc")
    Page<MediaFile> findImages(Pageable page);

    MediaFile save(MediaFile file);

    void delete(MediaFile file);
}
