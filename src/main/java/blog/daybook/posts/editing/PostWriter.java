package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.markup.Rendered;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Tag;
import blog.daybook.posts.rendering.Renderer;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** Applies a checked edit to a post. The form, the API and the importers all end here. */
@Component
public class PostWriter {

    private final Posts posts;
    private final TagService tags;
    private final PostAddresses placement;
    private final Renderer renderer;
    private final ChangeLog changes;
    private final Clock clock;

    PostWriter(Posts posts, TagService tags, PostAddresses placement, Renderer renderer, ChangeLog changes, Clock clock) {
        this.posts = posts;
        this.tags = tags;
        this.placement = placement;
        this.renderer = renderer;
        this.changes = changes;
        this.clock = clock;
    }

    public void write(Post post, PostEdit edit, EditBasis basis, Instant savedAt) {
        Rendered rendered = renderer.post(edit.content(), edit.format());
        dropTagsNotIn(edit, post);
        if (edit.published() && edit.publishedAt() == null) {
            // A date no later than the save is how ClockSetback knows a post that was published at once.
            edit.publishedAt(savedAt);
        }
        write(post, edit, rendered, edit.tags().stream().map(tags::obtain).toList(), basis, savedAt);
    }

    public void write(Post post, PostEdit edit, Rendered rendered, List<Tag> newTags, EditBasis basis, Instant savedAt) {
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
        placement.place(post, before, edit);
        post.markSaved(basis, savedAt);
        if (post.id() == 0) {
            posts.save(post);
        } else {
            posts.flush();
        }

        tags.dropIfUnused(oldTags.stream().filter(tag -> !newTags.contains(tag)).toList());
        changes.record(before.published() || edit.published() ? Subject.POST : Subject.DRAFT, post.id());
    }

    /** First, so that a tag that was autosaved half typed neither fixes the spelling nor holds on to the slug. */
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
