package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.messages.Checks;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Posts;
import blog.daybook.posts.redirects.RedirectService;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.posts.tags.TagName;
import blog.daybook.posts.tags.Tags;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Makes, renames, merges and deletes tags. A tag exists while some post has it. */
@Service
public class TagService {

    private final Tags tags;
    private final Posts posts;
    private final RedirectService redirects;
    private final ContentWriteTemplate writes;
    private final Checks checks;

    TagService(Tags tags, Posts posts, RedirectService redirects, ContentWriteTemplate writes, Checks checks) {
        this.tags = tags;
        this.posts = posts;
        this.redirects = redirects;
        this.writes = writes;
        this.checks = checks;
    }

    /** The tag of this name. If it is new, it gets the slug that an old blog had for it, where that is free. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Tag obtain(TagName name, @Nullable Slug oldSlug, boolean hidden) {
        return tags.findByNameKey(name.key())
                .orElseGet(() -> tags.save(new Tag(name, free(requireNonNullElse(oldSlug, name.slug())), hidden)));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public Tag obtain(String name) {
        return obtain(new TagName(name), null, false);
    }

    /** Renaming a tag to the name of another merges it into that one. Its old address redirects. */
    public Tag rename(long id, String typedName) {
        if (Text.line(typedName).isEmpty() || Text.length(Text.line(typedName)) > TagName.MAX_LENGTH) {
            throw checks.refusal("name", "invalid.label", TagName.MAX_LENGTH);
        }
        TagName name = new TagName(typedName);
        return writes.execute(changes -> {
            Tag tag = tagToChange(id, changes);
            TagLink old = tag.link();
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
        });
    }

    public void delete(long id) {
        writes.executeWithoutResult(changes -> tags.delete(tagToChange(id, changes)));
    }

    void dropIfUnused(List<Tag> candidates) {
        candidates.forEach(tags::deleteIfUnused);
    }

    /** Finds the tag, and notes that every post that has it changes with it. */
    private Tag tagToChange(long id, Changes changes) {
        Tag tag = tags.findById(id).orElseThrow(NotFound::new);
        posts.raiseVersionsByTag(id);
        posts.findIdsByTag(tag).forEach(postId -> changes.add(Subject.POST, postId));
        return tag;
    }

    private Slug free(Slug wanted) {
        return wanted.firstFree(slug -> tags.existsBySlug(slug.value()));
    }

    private void merge(Tag source, Tag target) {
        tags.moveTaggings(source, target);
        redirects.moveToTag(source, target);
        tags.delete(source);
    }
}
