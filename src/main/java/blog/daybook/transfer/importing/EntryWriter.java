package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNull;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.posts.Comment;
import blog.daybook.posts.Comments;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.editing.TagService;
import blog.daybook.posts.editing.TranslationService;
import blog.daybook.posts.redirects.NewRedirect;
import blog.daybook.posts.redirects.RedirectService;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagName;
import blog.daybook.posts.tags.Tags;
import blog.daybook.site.Addresses;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes a batch of prepared entries in one transaction, together with their rows in the import history. */
@Component
class EntryWriter {

    private static final int TAGS_AT_ONCE = 1000;

    private final ImportedPosts importedPosts;
    private final Posts posts;
    private final Comments storedComments;
    private final TagService tags;
    private final Tags storedTags;
    private final TranslationService translations;
    private final Accounts accounts;
    private final RedirectService redirects;
    private final ImportHistory history;
    private final ContentWriteTemplate writes;
    private final EntityManager entities;

    EntryWriter(
            ImportedPosts importedPosts,
            Posts posts,
            Comments storedComments,
            TagService tags,
            Tags storedTags,
            TranslationService translations,
            Accounts accounts,
            RedirectService redirects,
            ImportHistory history,
            ContentWriteTemplate writes,
            EntityManager entities) {
        this.importedPosts = importedPosts;
        this.posts = posts;
        this.storedComments = storedComments;
        this.tags = tags;
        this.storedTags = storedTags;
        this.translations = translations;
        this.accounts = accounts;
        this.redirects = redirects;
        this.history = history;
        this.writes = writes;
        this.entities = entities;
    }

    void write(List<PreparedEntry> batch) {
        writes.executeWithoutResult(changes -> write(batch, changes));
    }

    private void write(List<PreparedEntry> batch, Changes changes) {
        Map<String, Author> authors = new HashMap<>();
        Map<String, Tag> knownTags = storedTagsOf(batch);
        List<NewRedirect> oldAddresses = new ArrayList<>();
        for (PreparedEntry prepared : batch) {
            Optional<Post> post = prepared.postId() == 0
                    ? Optional.of(add(prepared, authors, knownTags, changes))
                    : update(prepared, authors, knownTags, changes);
            post.ifPresent(found -> {
                if (!prepared.comments().isEmpty()) {
                    changes.add(Subject.COMMENTS, found.id());
                }
                prepared.redirects().forEach(source -> oldAddresses.add(NewRedirect.toPost(source, found.id())));
            });
            // Hibernate checks every loaded entity for changes before each query, which would make a batch take
            // quadratic time.
            entities.flush();
            entities.clear();
        }
        redirects.addAll(oldAddresses);
        changes.add(Subject.REDIRECTS);
    }

    /** Saves most of the queries for single tags, which are slow beside the rest of a write. */
    private Map<String, Tag> storedTagsOf(List<PreparedEntry> batch) {
        Set<String> keys = batch.stream()
                .flatMap(prepared -> Stream.ofNullable(prepared.text()))
                .flatMap(text -> text.tags().stream())
                .map(tag -> Text.key(tag.name()))
                .distinct()
                .limit(TAGS_AT_ONCE)
                .collect(Collectors.toSet());
        Map<String, Tag> found = new HashMap<>();
        storedTags.findByNameKeyIn(keys).forEach(tag -> found.put(Text.key(tag.name()), tag));
        entities.clear();
        return found;
    }

    /** The comments are added before the post is stored, so that its row is written once, with their count. */
    private Post add(PreparedEntry prepared, Map<String, Author> authors, Map<String, Tag> knownTags, Changes changes) {
        PreparedEntry.Text text = requireNonNull(prepared.text());
        List<Tag> wanted = text.tags().stream()
                .map(tag -> knownTags.computeIfAbsent(Text.key(tag.name()), first -> obtain(tag)))
                .toList();
        Post post = new Post(authorOf(text.author(), authors), text.createdAt());
        Map<String, Comment> comments = addComments(post, prepared, Map.of(), authors);
        importedPosts.add(post, text.post(), wanted, text.updatedAt(), changes);
        text.origin().uid().ifPresent(uid -> importedPosts.keepUid(post, uid));
        recordImport(post, text);
        history.rememberComments(post, comments);
        return post;
    }

    private Optional<Post> update(
            PreparedEntry prepared, Map<String, Author> authors, Map<String, Tag> knownTags, Changes changes) {
        Optional<Post> post = posts.findById(prepared.postId());
        PreparedEntry.Text text = prepared.text();
        // Somebody may have edited it since the plan was made.
        if (text != null && history.isUnedited(prepared.postId())) {
            replace(post.orElseThrow(), text, changes);
            knownTags.clear();
        }
        if (post.isPresent() && !prepared.comments().isEmpty()) {
            Map<String, Comment> added =
                    addComments(post.get(), prepared, history.commentsOf(prepared.postId()), authors);
            added.values().forEach(storedComments::save);
            history.rememberComments(post.get(), added);
        }
        return post;
    }

    private void replace(Post post, PreparedEntry.Text text, Changes changes) {
        importedPosts.replace(
                post, text.post(), text.tags().stream().map(this::obtain).toList(), text.updatedAt(), changes);
        history.forget(post);
        recordImport(post, text);
    }

    private void recordImport(Post post, PreparedEntry.Text text) {
        if (text.path() != null) {
            importedPosts.keepPath(post, text.path());
        }
        history.remember(post, text.key(), text.origin().fallbackKey(), text.digest());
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

    /** Returns the new comments by their keys, parents first. They are not stored yet. */
    private Map<String, Comment> addComments(
            Post post, PreparedEntry prepared, Map<String, Long> earlierIds, Map<String, Author> authors) {
        Map<String, Comment> added = new LinkedHashMap<>();
        for (PreparedEntry.PreparedComment comment : prepared.comments()) {
            OldComment old = comment.old();
            Comment parent = Optional.ofNullable(added.get(old.parentKey()))
                    .or(() ->
                            Optional.ofNullable(earlierIds.get(old.parentKey())).flatMap(storedComments::findById))
                    .filter(found -> !found.isDeleted())
                    .orElse(null);
            Comment made = comment.text().addTo(post, parent, comment.createdAt());
            if (old.signer() != null) {
                made.signBy(authorOf(old.signer(), authors));
            }
            made.judge(old.status());
            added.put(old.key(), made);
        }
        return added;
    }

    /** Takes the key of each translation with that of its original. A post that was edited here is left as it is. */
    void linkTranslations(Map<String, String> originals) {
        originals.forEach((key, originalKey) -> history.byKey(key)
                .filter(translation -> !translation.edited())
                .ifPresent(translation -> history.byKey(originalKey)
                        .or(() -> Origin.uidIn(originalKey).flatMap(history::byUid))
                        .ifPresent(original -> translations.link(translation.postId(), original.postId()))));
    }

    void writeRedirects(List<ImportCounts.SiteRedirect> batch) {
        writes.executeWithoutResult(changes -> {
            redirects.addAll(batch.stream()
                    .flatMap(redirect -> resolve(redirect).stream())
                    .toList());
            changes.add(Subject.REDIRECTS);
        });
    }

    private Optional<NewRedirect> resolve(ImportCounts.SiteRedirect redirect) {
        String source = redirect.source();
        return switch (redirect.destination()) {
            case TAG -> history.tag(redirect.name()).map(tag -> NewRedirect.toTag(source, tag.id()));
            case TAG_FEED ->
                history.tag(redirect.name())
                        .map(tag -> NewRedirect.toTarget(source, Addresses.encode(tag.path() + "feed.xml")));
            case AUTHOR ->
                accounts.findByLogin(redirect.name())
                        .map(author ->
                                NewRedirect.toTarget(source, Addresses.encode("/authors/" + author.slug() + "/")));
            case ADDRESS -> Optional.of(NewRedirect.toTarget(source, redirect.name()));
        };
    }
}
