package blog.daybook.posts.editing;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.markup.Rendered;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Revision.Cause;
import blog.daybook.posts.Status;
import blog.daybook.posts.editing.PostMailing.Choice;
import blog.daybook.posts.publication.Publications;
import blog.daybook.posts.rendering.Renderer;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Creates and changes posts. Each method changes only the fields that are set in the {@link PostEdit} it is given. */
@Service
public class PostService {

    private final Posts posts;
    private final Authors authors;
    private final PostRules rules;
    private final TranslationService translations;
    private final Renderer renderer;
    private final PostWriter writer;
    private final RevisionService revisions;
    private final ContentWriteTemplate writes;
    private final Publications publications;
    private final PostMailing mailing;
    private final Clock clock;

    PostService(
            Posts posts,
            Authors authors,
            PostRules rules,
            TranslationService translations,
            Renderer renderer,
            PostWriter writer,
            RevisionService revisions,
            ContentWriteTemplate writes,
            Publications publications,
            PostMailing mailing,
            Clock clock) {
        this.posts = posts;
        this.authors = authors;
        this.rules = rules;
        this.translations = translations;
        this.renderer = renderer;
        this.writer = writer;
        this.revisions = revisions;
        this.writes = writes;
        this.publications = publications;
        this.mailing = mailing;
        this.clock = clock;
    }

    /** Creates a post, or goes on with the one that the same editor has already made. */
    public Post create(SignedIn who, EditBasis basis, PostEdit edit) {
        return create(who, basis, edit, Choice.UNCHANGED);
    }

    public Post create(SignedIn who, EditBasis basis, PostEdit edit, Choice mail) {
        Supplier<Post> target = () -> begunBy(who, basis)
                .filter(begun -> !begun.lastSave().supersedes(basis) || isSentTwice(begun, edit))
                .orElseGet(() -> blank(who));
        return save(target, who, basis, edit, Cause.SAVE, mail);
    }

    /** If somebody else has saved meanwhile, keeps this text as a revision and throws {@link EditConflict}. */
    public Post update(long id, SignedIn who, EditBasis basis, PostEdit edit) {
        return update(id, who, basis, edit, Choice.UNCHANGED);
    }

    public Post update(long id, SignedIn who, EditBasis basis, PostEdit edit, Choice mail) {
        return save(() -> posts.managedBy(who, id), who, basis, edit, Cause.SAVE, mail);
    }

    /** Saves a draft. For any other post it only keeps a revision, so that readers see no change. */
    public Post autosave(@Nullable Long id, SignedIn who, EditBasis basis, PostEdit edit) {
        return autosave(id, who, basis, edit, Choice.UNCHANGED);
    }

    public Post autosave(@Nullable Long id, SignedIn who, EditBasis basis, PostEdit edit, Choice mail) {
        Supplier<Post> target =
                () -> id == null ? begunBy(who, basis).orElseGet(() -> blank(who)) : posts.managedBy(who, id);
        return save(target, who, basis, edit.published(false), Cause.AUTOSAVE, mail);
    }

    /** Stops offering what this person has autosaved on top of a published post. It stays a revision. */
    public void discardPending(long id, SignedIn who) {
        writes.executeWithoutResult(changes -> {
            revisions.endPending(posts.managedBy(who, id), who);
            changes.nothingElse();
        });
    }

    /**
     * Checking and rendering come before the write lock, so that a long text holds up no other writer. If the post
     * turns out to have changed meanwhile, they are done again on its new state.
     */
    private Post save(
            Supplier<Post> target, SignedIn who, EditBasis basis, PostEdit sent, Cause requested, Choice mail) {
        while (true) {
            Post seen = target.get();
            if (requested == Cause.AUTOSAVE && seen.lastSave().supersedes(basis)) {
                return seen;
            }
            PostEdit edit = seen.edit().merge(sent);
            Cause cause = causeOf(seen, basis, requested);
            if (cause != Cause.CONFLICT) {
                rules.checkEdit(seen, edit);
            }
            Rendered rendered = cause == requested ? renderer.post(edit) : null;
            Optional<Post> saved = writes.execute(changes -> {
                changes.nothingElse();
                return Optional.of(target.get())
                        .filter(post -> post.id() == seen.id() && post.version() == seen.version())
                        .map(post -> store(post, who, basis, edit, rendered, cause, mail));
            });
            if (saved.isPresent() && cause == Cause.CONFLICT) {
                throw new EditConflict(edit);
            } else if (saved.isPresent()) {
                return saved.get();
            }
        }
    }

    private static Cause causeOf(Post post, EditBasis basis, Cause requested) {
        if (post.id() != 0 && post.lastSave().conflictsWith(basis)) {
            return Cause.CONFLICT;
        }
        return requested == Cause.AUTOSAVE && post.isPublished() ? Cause.PENDING : requested;
    }

    /** An edit that has not been rendered is only kept as a revision. */
    private Post store(
            Post post,
            SignedIn who,
            EditBasis basis,
            PostEdit edit,
            @Nullable Rendered rendered,
            Cause cause,
            Choice mail) {
        if (cause != Cause.CONFLICT) {
            translations.check(post, edit, who);
        }
        revisions.keepOriginal(post);
        if (rendered == null) {
            revisions.keep(post, who, basis, edit, cause);
            return post;
        }
        publications.watch(post);
        boolean wasPublic = post.status(clock.instant()) == Status.PUBLISHED;
        writer.write(post, edit, rendered, basis, clock.instant());
        mailing.choose(post, wasPublic, mail);
        revisions.keep(post, who, basis, post.edit(), cause);
        if (basis.save() != null) {
            revisions.endPending(post, who);
        }
        return post;
    }

    private Optional<Post> begunBy(SignedIn who, EditBasis basis) {
        return Stream.of(basis.save(), basis.resumes())
                .filter(Objects::nonNull)
                .flatMap(save -> posts.findFirstByLastSaveEditorAndTrashedAtIsNull(save.editor()).stream())
                .flatMap(post -> posts.findWithTagsById(post.id()).stream())
                .filter(post ->
                        post.author().id() == who.id() && post.lastSave().leadsUpTo(basis))
                .findFirst();
    }

    private static boolean isSentTwice(Post post, PostEdit edit) {
        PostEdit again = post.edit().merge(edit);
        return again.title().equals(post.title()) && again.content().equals(post.content());
    }

    private Post blank(SignedIn who) {
        return new Post(authors.require(who.id()), clock.instant());
    }
}
