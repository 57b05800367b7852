package blog.daybook.posts.editing;

import blog.daybook.posts.Post;
import java.util.List;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Finds the posts whose text or cover holds an address, drafts and the trash included. It reads every body. */
public interface MediaUsage extends Repository<Post, Long> {

    /** Newest first. An autosave that is newer than its post counts too. */
    @Query("""
            select p.id, p.title, p.author.id from Post p
            where locate(:address, p.cover) > 0 or locate(:address, p.body.content) > 0
               or exists (select 1 from p.revisions r where r.savedAt > p.updatedAt and locate(:address, r.content) > 0)
            order by p.id desc""")
    List<Mention> of(String address);

    record Mention(long postId, String title, long authorId) {}
}
