package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.messages.Checks;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Tag;
import blog.daybook.posts.TagLink;
import blog.daybook.posts.TagName;
import blog.daybook.posts.Tags;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Makes, renames, merges and deletes tags. A tag exists while some post has it. */
@Service
@Transactional
public class TagService {

    private static final String UNUSED = "not exists (select 1 from taggings g where g.tag_id = tags.id)";

    private final Tags tags;
    private final Redirects redirects;
    private final JdbcClient jdbc;
    private final ChangeLog changes;
    private final Checks checks;

    TagService(Tags tags, Redirects redirects, JdbcClient jdbc, ChangeLog changes, Checks checks) {
        this.tags = tags;
        this.redirects = redirects;
        this.jdbc = jdbc;
        this.changes = changes;
        this.checks = checks;
    }

    /** The tag of this name. If it is new, it gets the slug that an old blog had for it, where that is free. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Tag obtain(TagName name, @Nullable Slug oldSlug, boolean hidden) {
        return tags.findByNameKey(name.key())
                .orElseGet(() -> tags.save(new Tag(name, free(requireNonNullElse(oldSlug, name.slug())), hidden)));
    }

    public Tag obtain(String name) {
        return obtain(new TagName(name), null, false);
    }

    /** Renaming a tag to the name of another merges it into that one. Its old address redirects. */
    public Tag rename(long id, String typedName) {
        if (Text.line(typedName).isEmpty() || Text.length(Text.line(typedName)) > TagName.MAX_LENGTH) {
            throw checks.refusal("name", "invalid.label", TagName.MAX_LENGTH);
        }
        TagName name = new TagName(typedName);
        changes.lockForWriting();
        Tag tag = tags.findById(id).orElseThrow(NotFound::new);
        TagLink old = tag.link();
        recordPostsOf(tag);
        Tag result = tags.findByNameKey(name.key()).orElse(tag);
        if (result.id() == id) {
            boolean keepsSlug = tag.isNamed(name) || name.slug().value().equals(old.slug());
            tag.rename(name, keepsSlug ? new Slug(old.slug()) : free(name.slug()));
        } else {
            merge(tag, result);
        }
        if (!result.link().slug().equals(old.slug())) {
            redirects.toTag(old.path(), result.id());
        }
        return result;
    }

    public void delete(long id) {
        changes.lockForWriting();
        Tag tag = tags.findById(id).orElseThrow(NotFound::new);
        recordPostsOf(tag);
        tags.delete(tag);
    }

    void dropIfUnused(List<Tag> candidates) {
        for (Tag tag : candidates) {
            jdbc.sql("delete from tags where id = ? and " + UNUSED)
                    .param(tag.id())
                    .update();
        }
    }

    void dropAllUnused() {
        jdbc.sql("delete from tags where " + UNUSED).update();
    }

    private Slug free(Slug wanted) {
        return wanted.firstFree(slug -> tags.existsBySlug(slug.value()));
    }

    private void merge(Tag from, Tag into) {
        Map<String, Long> ids = Map.of("from", from.id(), "into", into.id());
        jdbc.sql("""
                update taggings set tag_id = :into
                where tag_id = :from and post_id not in (select post_id from taggings where tag_id = :into)""").params(ids).update();
        jdbc.sql("update redirects set tag_id = :into where tag_id = :from")
                .params(ids)
                .update();
        tags.delete(from);
    }

    /** A new version, so that an editor that is open meets a conflict instead of bringing the old tag back. */
    private void recordPostsOf(Tag tag) {
        jdbc.sql(
                        "update posts set version = version + 1, editor = null where id in (select post_id from taggings where tag_id = ?)")
                .param(tag.id())
                .update();
        jdbc.sql("select post_id from taggings where tag_id = ?")
                .param(tag.id())
                .query((row, index) -> row.getLong(1))
                .list()
                .forEach(postId -> changes.record(Subject.POST, postId));
    }
}
