package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.markup.Rendered;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** Applies a checked and rendered edit to a post, within the content write that its caller has begun. */
@Component
public class PostWriter {

    private final Posts posts;
    private final TagService tags;
    private final PostAddresses addresses;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    PostWriter(Posts posts, TagService tags, PostAddresses addresses, ContentWriteTemplate writes, Clock clock) {
        this.posts = posts;
        this.tags = tags;
        this.addresses = addresses;
        this.writes = writes;
        this.clock = clock;
    }

    void write(Post post, PostEdit edit, Rendered rendered, EditBasis basis, Instant savedAt) {
        dropTagsNotIn(edit, post);
        if (edit.published() && edit.publishedAt() == null) {
            // A date no later than the save is how ClockSetback knows a post that was published at once.
            edit.publishedAt(savedAt);
        }
        List<Tag> newTags = edit.tags().stream().map(tags::obtain).toList();
        writes.executeWithoutResult(changes -> write(post, edit, rendered, newTags, basis, savedAt, changes));
    }

    public void write(
            Post post,
            PostEdit edit,
            Rendered rendered,
            List<Tag> newTags,
            EditBasis basis,
            Instant savedAt,
            Changes changes) {
        PostEdit before = post.edit();
        List<Tag> oldTags = post.tags();

        if (edit.published()) {
            Instant date = requireNonNullElse(edit.publishedAt(), clock.instant());
            edit.publishedAt(date);
            post.publishAt(date);
        } else {
            post.keepAsDraft(edit.publishedAt());
        }
        post.describe(edit);
        post.write(edit.content(), edit.format(), rendered);
        post.tagWith(newTags);
        addresses.place(post, before, edit);
        post.markSaved(basis, savedAt);
        if (post.id() == 0) {
            posts.save(post);
        } else {
            posts.flush();
        }

        tags.dropIfUnused(oldTags.stream().filter(tag -> !newTags.contains(tag)).toList());
        Subject subject = before.published() || edit.published() ? Subject.POST : Subject.DRAFT;
        changes.add(subject, post.id());
    }

    /** An autosave may have made a tag of a half-typed name. It goes first, so that the finished name gets its slug. */
    private void dropTagsNotIn(PostEdit edit, Post post) {
        List<Tag> dropped = post.tags().stream()
                .filter(tag -> !edit.tags().contains(tag.name()))
                .toList();
        if (!dropped.isEmpty()) {
            post.tagWith(
                    post.tags().stream().filter(tag -> !dropped.contains(tag)).toList());
            posts.flush();
            tags.dropIfUnused(dropped);
        }
    }
}
