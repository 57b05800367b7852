package blog.daybook.posts;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.SignedIn;
import blog.daybook.markup.Format;
import blog.daybook.markup.PublicSource;
import blog.daybook.markup.Rendered;
import blog.daybook.platform.Forbidden;
import blog.daybook.posts.Visibility.Listing;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.PrimaryKeyJoinColumn;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.SecondaryRow;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** A post or a page, with its tags, comments and revisions. */
@Entity
@Table(name = "posts")
@SecondaryTable(name = PostBody.TABLE, pkJoinColumns = @PrimaryKeyJoinColumn(name = "post_id"))
@SecondaryRow(table = PostBody.TABLE, optional = false)
@DynamicUpdate
public class Post {

    private static final int TITLE_KEY_LENGTH = 300;
    private static final int PREVIEW_TOKEN_LENGTH = 32;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String uid = UUID.randomUUID().toString();

    @Enumerated(EnumType.STRING)
    private Kind kind = Kind.POST;

    @ManyToOne(optional = false)
    private Author author;

    private String name;
    private String title = "";

    @SuppressWarnings("UnusedVariable") // Read by queries.
    private String titleKey = "";

    private String slug = "";
    private @Nullable String path;

    @Enumerated(EnumType.STRING)
    private Format format = Format.MARKDOWN;

    @Embedded
    private PostBody body = PostBody.EMPTY;

    private String excerpt = "";
    private String summary = "";
    private String teaser = "";
    private int words;
    private String cover = "";
    private String language = "";
    private boolean pinned;

    @Embedded
    private Listing listing = Listing.ORDINARY;

    @OneToMany(mappedBy = "post", cascade = CascadeType.ALL, orphanRemoval = true)
    private List<Tagging> taggings = new ArrayList<>();

    /**
     * There can be thousands of comments and revisions, so these two lists have no getters. Hibernate adds to the
     * inverse side of an association without loading it, and the repositories read the rows a page at a time.
     */
    @OneToMany(mappedBy = "post", cascade = CascadeType.PERSIST)
    private List<Comment> comments = new ArrayList<>();

    @OneToMany(mappedBy = "post", cascade = CascadeType.PERSIST)
    private List<Revision> revisions = new ArrayList<>();

    private boolean commentsOpen = true;
    private int commentsCount;
    private int lastCommentNumber;

    private boolean published;
    private @Nullable Instant publishedAt;
    private @Nullable Instant trashedAt;
    private @Nullable Instant publicFrom;

    private boolean imported;
    private @Nullable String previewToken;

    @Embedded
    private LastSave lastSave = LastSave.NONE;

    private Instant createdAt;
    private Instant updatedAt;

    protected Post() {}

    public Post(Author author, Instant now) {
        this.author = author;
        this.name = author.displayName();
        this.createdAt = now;
        this.updatedAt = now;
    }

    /** The post as it stands, for an edit to start from. */
    public PostEdit edit() {
        return new PostEdit()
                .kind(kind)
                .name(name)
                .title(title)
                .slug(slug)
                .content(body.content())
                .format(format)
                .excerpt(excerpt)
                .cover(cover)
                .language(language)
                .pinned(pinned)
                .commentsOpen(commentsOpen)
                .listed(listing.listed())
                .translationOf(requireNonNullElse(listing.translationOf(), PostEdit.NO_ORIGINAL))
                .tags(tags().stream().map(Tag::name).toList())
                .published(published)
                .publishedAt(publishedAt);
    }

    /** Takes over the fields that need no other work. The text, tags, date and address each have their own method. */
    public void describe(PostEdit edit) {
        kind = edit.kind();
        name = edit.name().isEmpty() ? author.displayName() : edit.name();
        title = edit.title();
        titleKey = keyOfTitle(title);
        excerpt = edit.excerpt();
        cover = edit.cover();
        language = edit.language();
        pinned = edit.pinned();
        commentsOpen = edit.commentsOpen();
        listing = Listing.of(edit.listed(), edit.translationOf());
    }

    public void translate(@Nullable Long originalId) {
        listing = Listing.of(listing.listed(), originalId);
        listFrom(publicFrom);
    }

    public static String keyOfTitle(String title) {
        return Text.cut(Text.key(title), TITLE_KEY_LENGTH);
    }

    /** Call this after {@link #describe}, because an excerpt takes the place of the summary and the teaser. */
    public void write(String content, Format writtenIn, Rendered rendered) {
        format = writtenIn;
        body = new PostBody(content, rendered.html(), rendered.outline(), rendered.version());
        words = rendered.words();
        String shown = PublicSource.ofExcerpt(excerpt);
        summary = shown.isEmpty() ? rendered.summary() : shown;
        teaser = shown.isEmpty() ? rendered.teaser() : "<p>" + HtmlUtils.htmlEscape(shown, "UTF-8") + "</p>";
    }

    public void tagWith(List<Tag> wanted) {
        taggings.removeIf(tagging -> !wanted.contains(tagging.tag()));
        List<Tag> kept = tags();
        wanted.stream().filter(tag -> !kept.contains(tag)).forEach(tag -> taggings.add(new Tagging(this, tag)));
        taggings.forEach(tagging -> tagging.moveTo(wanted.indexOf(tagging.tag())));
        listFrom(publicFrom);
    }

    public void publishAt(Instant instant) {
        if (published && instant.equals(publishedAt)) {
            // If the clock was set back, the post is listed from before its date, and saving must not hide it.
            return;
        }
        published = true;
        publishedAt = instant;
        listFromItsDate();
    }

    public void keepAsDraft(@Nullable Instant intendedDate) {
        published = false;
        publishedAt = intendedDate;
        listFromItsDate();
    }

    public void trash(Instant now) {
        if (isTrashed()) {
            throw new IllegalStateException("The post is in the trash already");
        }
        trashedAt = now;
        listFromItsDate();
    }

    public void restore() {
        trashedAt = null;
        listFromItsDate();
    }

    public void listFromItsDate() {
        listFrom(Visibility.publicFrom(published, isTrashed(), publishedAt));
    }

    /** Lists a published post before its date, which is needed when the clock has been set back. */
    public void listEarlyFrom(Instant instant) {
        if (publicFrom == null) {
            throw new IllegalStateException("A draft or a post in the trash cannot be listed");
        }
        listFrom(instant);
    }

    private void listFrom(@Nullable Instant instant) {
        publicFrom = instant;
        taggings.forEach(tagging -> tagging.listFrom(kind == Kind.POST && listing.inLists() ? publicFrom : null));
    }

    public void placeAt(String newSlug, @Nullable String newPath) {
        if (path != null && newPath == null) {
            throw new IllegalArgumentException("A post that has had an address must keep one");
        }
        slug = newSlug;
        path = newPath;
    }

    public void markSaved(EditBasis basis, Instant now) {
        lastSave = lastSave.next(basis);
        updatedAt = now;
    }

    public void markImported() {
        imported = true;
    }

    public void sharePreview() {
        previewToken = Secrets.random(PREVIEW_TOKEN_LENGTH);
    }

    public void revokePreview() {
        previewToken = null;
    }

    /** The new comment waits for approval. It is stored, and gets its id, at the next flush. */
    public Comment addComment(
            @Nullable Comment parent, CommentInput input, Format writtenIn, String html, Instant now) {
        if (parent != null && !parent.post().uid().equals(uid)) {
            throw new IllegalArgumentException("A reply must be on the same post as its parent");
        }
        Comment comment = new Comment(this, parent, ++lastCommentNumber, input, writtenIn, html, now);
        comments.add(comment);
        return comment;
    }

    public void addRevision(Revision revision) {
        if (!revision.post().uid().equals(uid)) {
            throw new IllegalArgumentException("The revision is of another post");
        }
        revisions.add(revision);
    }

    void countComments(int more) {
        commentsCount += more;
    }

    public boolean isManagedBy(@Nullable SignedIn who) {
        return who != null && who.manages(author.id());
    }

    public void requireManagedBy(SignedIn who) {
        if (!isManagedBy(who)) {
            throw new Forbidden();
        }
    }

    public Status status(Instant now) {
        return Visibility.status(publicFrom, isTrashed(), now);
    }

    public boolean isTrashed() {
        return trashedAt != null;
    }

    public PostCard card(Instant now) {
        List<TagLink> shownTags =
                tags().stream().filter(tag -> !tag.hidden()).map(Tag::link).toList();
        return new PostCard(
                id,
                uid,
                kind,
                status(now),
                requireNonNullElse(path, PostCard.pathById(id)),
                slug,
                title,
                name,
                author.slug(),
                format,
                summary,
                teaser,
                words,
                cover,
                language,
                pinned,
                listing,
                shownTags,
                commentsCount,
                publishedAt,
                createdAt,
                updatedAt,
                version());
    }

    /** For a preview, which has no links to translations. */
    public Article article(Instant now) {
        return new Article(
                card(now),
                author.id(),
                body.html(),
                body.outline(),
                commentsOpen,
                author.displayName(),
                author.profile().biography(),
                false);
    }

    public List<Tag> tags() {
        return taggings.stream()
                .sorted(Comparator.comparingInt(Tagging::place))
                .map(Tagging::tag)
                .toList();
    }

    public long id() {
        return id;
    }

    public String uid() {
        return uid;
    }

    public Author author() {
        return author;
    }

    public Kind kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    public String content() {
        return body.content();
    }

    public String html() {
        return body.html();
    }

    /** Empty if the post is in the blog's language. */
    public String language() {
        return language;
    }

    public Format format() {
        return format;
    }

    /** Null until the post is first published or scheduled. */
    public @Nullable String path() {
        return path;
    }

    public @Nullable String previewToken() {
        return previewToken;
    }

    public int version() {
        return lastSave.version();
    }

    public LastSave lastSave() {
        return lastSave;
    }

    public boolean isPublished() {
        return published;
    }

    public Listing listing() {
        return listing;
    }

    public boolean isImported() {
        return imported;
    }

    public boolean commentsOpen() {
        return commentsOpen;
    }

    public Instant updatedAt() {
        return updatedAt;
    }
}
