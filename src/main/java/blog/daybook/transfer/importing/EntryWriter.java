package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNull;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Tag;
import blog.daybook.posts.TagName;
import blog.daybook.posts.editing.TagService;
import blog.daybook.posts.redirects.RedirectService;
import blog.daybook.site.Addresses;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldTag;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Writes prepared entries, many in one transaction, each together with the record that it has arrived. */
@Component
class EntryWriter {

    private final ImportedPosts arrivals;
    private final Posts posts;
    private final TagService tags;
    private final Accounts accounts;
    private final RedirectService redirects;
    private final ImportHistory ledger;
    private final ChangeLog changes;
    private final EntityManager entities;

    EntryWriter(
            ImportedPosts arrivals,
            Posts posts,
            TagService tags,
            Accounts accounts,
            RedirectService redirects,
            ImportHistory ledger,
            ChangeLog changes,
            EntityManager entities) {
        this.arrivals = arrivals;
        this.posts = posts;
        this.tags = tags;
        this.accounts = accounts;
        this.redirects = redirects;
        this.ledger = ledger;
        this.changes = changes;
        this.entities = entities;
    }

    @Transactional
    void write(List<PreparedEntry> batch) {
        changes.lockForWriting();
        Map<String, Author> authors = new HashMap<>();
        Map<String, Tag> knownTags = new HashMap<>();
        for (PreparedEntry arrival : batch) {
            PreparedEntry.Text text = arrival.text();
            Optional<Post> post = arrival.postId() == 0
                    ? Optional.of(add(requireNonNull(text), authors, knownTags))
                    : posts.findById(arrival.postId());
            // Somebody may have edited it since the plan was made.
            if (arrival.postId() != 0 && text != null && ledger.isUnedited(arrival.postId())) {
                replace(post.orElseThrow(), text);
                knownTags.clear();
            }
            post.ifPresent(found -> {
                addComments(found, arrival, authors);
                arrival.redirects().forEach(source -> redirects.toPost(source, found.id()));
            });
            // Hibernate compares everything that it holds before each query, which would make a batch quadratic.
            entities.flush();
            entities.clear();
        }
        changes.record(Subject.REDIRECTS);
    }

    private Post add(PreparedEntry.Text text, Map<String, Author> authors, Map<String, Tag> knownTags) {
        List<Tag> wanted = text.tags().stream()
                .map(tag -> knownTags.computeIfAbsent(Text.key(tag.name()), first -> obtain(tag)))
                .toList();
        Post post =
                arrivals.add(authorOf(text.author(), authors), text.post(), wanted, text.createdAt(), text.updatedAt());
        text.origin().uid().ifPresent(uid -> arrivals.keepUid(post, uid));
        settle(post, text);
        return post;
    }

    private void replace(Post post, PreparedEntry.Text text) {
        arrivals.replace(
                post, text.post(), text.tags().stream().map(this::obtain).toList(), text.updatedAt());
        ledger.forget(post);
        settle(post, text);
    }

    private void settle(Post post, PreparedEntry.Text text) {
        if (text.path() != null) {
            arrivals.keepPath(post, text.path());
        }
        ledger.remember(post, text.key(), text.origin().spareKey(), text.digest());
    }

    private Tag obtain(OldTag tag) {
        return tags.obtain(new TagName(tag.name()), Slug.from(tag.slug()).orElse(null), tag.hidden());
    }

    private Author authorOf(@Nullable OldAuthor old, Map<String, Author> authors) {
        return authors.computeIfAbsent(
                old == null ? "" : old.login(),
                login -> old == null || login.isEmpty()
                        ? accounts.owner()
                        : accounts.findOrAddWithoutPassword(login, ImportLimits.profileOf(old)));
    }

    private void addComments(Post post, PreparedEntry arrival, Map<String, Author> authors) {
        if (arrival.comments().isEmpty()) {
            return;
        }
        Map<String, Long> ids = arrival.postId() == 0 ? new HashMap<>() : ledger.commentsOf(post.id());
        for (PreparedEntry.Remark comment : arrival.comments()) {
            OldComment old = comment.old();
            Author signer = old.signer() == null ? null : authorOf(old.signer(), authors);
            long id = arrivals.addComment(
                    post, ids.get(old.parentKey()), signer, comment.text(), old.status(), comment.createdAt());
            ledger.rememberComment(post.id(), old.key(), id);
            ids.put(old.key(), id);
        }
        changes.record(Subject.COMMENTS, post.id());
    }

    @Transactional
    void writeRedirects(List<ImportCounts.SiteRedirect> batch) {
        changes.lockForWriting();
        for (ImportCounts.SiteRedirect redirect : batch) {
            String source = redirect.source();
            switch (redirect.leads()) {
                case TO_TAG -> ledger.tag(redirect.name()).ifPresent(tag -> redirects.toTag(source, tag.id()));
                case TO_TAG_FEED ->
                    ledger.tag(redirect.name())
                            .ifPresent(tag -> redirects.toTarget(source, Addresses.encode(tag.path() + "feed.xml")));
                case TO_AUTHOR ->
                    accounts.findByLogin(redirect.name())
                            .ifPresent(author ->
                                    redirects.toTarget(source, Addresses.encode("/authors/" + author.slug() + "/")));
                case TO_TARGET -> redirects.toTarget(source, redirect.name());
            }
            entities.flush();
            entities.clear();
        }
        changes.record(Subject.REDIRECTS);
    }
}
