package blog.daybook.posts.editing;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the posts whose text or cover holds an address, drafts and the trash included. It reads every body. */
@Repository
public class MediaUsage {

    private final JdbcClient jdbc;

    MediaUsage(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Newest first. An autosave that is newer than its post counts too. */
    public List<Mention> of(String address) {
        return jdbc.sql("""
                select p.id, p.title, p.author_id from posts p left join post_bodies b on b.post_id = p.id
                where position(:address in p.cover) > 0 or position(:address in b.content) > 0
                    or exists (select 1 from revisions r where r.post_id = p.id and r.saved_at > p.updated_at
                        and position(:address in r.content) > 0)
                order by p.id desc""")
                .param("address", address)
                .query((row, index) -> new Mention(row.getLong(1), row.getString(2), row.getLong(3)))
                .list();
    }

    public record Mention(long postId, String title, long authorId) {}
}
