package blog.daybook.posts.redirects;

import blog.daybook.posts.tags.Tag;
import blog.daybook.text.Text;
import java.util.regex.Pattern;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.util.StringUtils;

/** The stored redirects, for writing and for the admin's list. Readers' requests use {@link RedirectResolver}. */
public interface Redirects extends Repository<Redirect, Long> {

    int MAX_SOURCE = 600;
    Pattern SLASHES = Pattern.compile("//+");

    /**
     * The form in which an address is stored and looked up. It is a decoded path, with its query if it had one, such as
     * {@code /?p=123}. Letter case and a slash at the end make no difference.
     */
    static String sourceOf(String address) {
        String[] pathAndQuery = Text.key(address).split("\\?", 2);
        String path = StringUtils.trimTrailingCharacter(
                SLASHES.matcher(pathAndQuery[0]).replaceAll("/"), '/');
        String source =
                (path.startsWith("/") ? path : "/" + path) + (pathAndQuery.length == 2 ? "?" + pathAndQuery[1] : "");
        return Text.cut(source, MAX_SOURCE);
    }

    @Query("""
            select new blog.daybook.posts.redirects.Redirects$Entry(
                r.id, r.source, coalesce(p.path, '/tags/' || t.slug || '/', r.target, ''))
            from Redirect r left join r.post p left join r.tag t
            where locate(:words, r.source) > 0 or locate(:words, lower(coalesce(p.path, t.slug, r.target, ''))) > 0
            order by r.id desc""")
    Page<Entry> matching(String words, Pageable page);

    @Modifying
    @Query("update Redirect r set r.tag = :target where r.tag = :source")
    void moveToTag(Tag source, Tag target);

    /** It runs at once. Hibernate would otherwise insert the redirect that replaces this one before deleting it. */
    @Modifying
    @Query("delete from Redirect r where r.source = :source")
    void deleteBySource(String source);

    void deleteById(Long id);

    Redirect save(Redirect redirect);

    /** The target is empty for a post that has no address yet. */
    record Entry(long id, String source, String target) {}
}
