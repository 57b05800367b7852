package blog.daybook.posts.editing;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change;
import blog.daybook.changes.ContentWriteTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** A post keeps the byline that it was written under, until its author asks for their new name on it. */
@Service
public class Bylines {

    private final JdbcClient jdbc;
    private final Authors authors;
    private final ContentWriteTemplate writes;

    Bylines(JdbcClient jdbc, Authors authors, ContentWriteTemplate writes) {
        this.jdbc = jdbc;
        this.authors = authors;
        this.writes = writes;
    }

    /** How many of this person's own posts carry a name that is no longer theirs. */
    public long countOutdated(SignedIn who, String oldName) {
        return oldName.equals(nameOf(who))
                ? 0
                : jdbc.sql("select count(*) from posts where author_id = ? and name = ?")
                        .params(who.id(), oldName)
                        .query(Long.class)
                        .single();
    }

    /** The version rises, so that an editor that is open on one of the posts cannot bring the old name back. */
    public int replace(SignedIn who, String oldName) {
        return writes.execute(changes -> {
            changes.add(Change.Subject.ACCOUNT, who.id());
            return jdbc.sql("""
                    update posts set name = :new, version = version + 1, editor = null
                    where author_id = :me and name = :old and name <> :new""")
                    .param("new", nameOf(who))
                    .param("me", who.id())
                    .param("old", oldName)
                    .update();
        });
    }

    private String nameOf(SignedIn who) {
        return authors.require(who.id()).displayName();
    }
}
