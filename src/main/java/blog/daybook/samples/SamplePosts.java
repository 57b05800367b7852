package blog.daybook.samples;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.markup.Format;
import blog.daybook.markup.Rendered;
import blog.daybook.platform.Failure;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.editing.TagService;
import blog.daybook.posts.rendering.Renderer;
import blog.daybook.posts.tags.Tag;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.text.Slug;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Fills an empty blog with generated posts, each with three tags and five comments. */
@Service
public class SamplePosts {

    private static final int TAGS_EACH = 3;
    private static final int COMMENTS_EACH = 5;
    private static final int POSTS_A_TRANSACTION = 250;
    private static final Duration WIDEST_GAP = Duration.ofHours(61);
    private static final Duration LONGEST_HISTORY = Duration.ofDays(3650);

    /** Rendering is most of the work, so a large blog repeats its bodies and comments. */
    private static final int DIFFERENT_TEXTS = 1000;

    private final EntityManager entities;
    private final Accounts accounts;
    private final TagService tagService;
    private final Renderer renderer;
    private final ContentWriteTemplate writes;
    private final Site site;

    SamplePosts(
            EntityManager entities,
            Accounts accounts,
            TagService tagService,
            Renderer renderer,
            ContentWriteTemplate writes,
            Site site) {
        this.entities = entities;
        this.accounts = accounts;
        this.tagService = tagService;
        this.renderer = renderer;
        this.writes = writes;
        this.site = site;
    }

    /** Tells {@code progress} how many posts are stored so far. */
    public void seed(int count, IntConsumer progress) {
        if (entities.createQuery("select count(*) from Post", Long.class).getSingleResult() > 0) {
            throw new Failure(
                    "This blog has posts, and only an empty one is seeded. Set DAYBOOK_DATA to a new folder.");
        }
        Seeding seeding = new Seeding(count);
        for (int stored = 0; stored < count; stored += POSTS_A_TRANSACTION) {
            int from = stored;
            int to = Math.min(count, stored + POSTS_A_TRANSACTION);
            seeding.prepare(from, to);
            writes.executeWithoutResult(changes -> {
                seeding.store(from, to);
                changes.add(Subject.EVERYTHING);
            });
            progress.accept(to);
        }
    }

    private record Texts(String content, Rendered rendered, List<CommentInput> comments, List<String> commentsHtml) {}

    private final class Seeding {

        private final Map<Integer, Texts> texts = new HashMap<>();
        private final Set<String> paths = new HashSet<>();
        private final Duration gap;
        private final Instant first;

        Seeding(int count) {
            gap = Collections.min(List.of(WIDEST_GAP, LONGEST_HISTORY.dividedBy(count)));
            first = site.now().minus(Duration.ofHours(6)).minus(gap.multipliedBy(count - 1L));
        }

        void prepare(int from, int to) {
            IntStream.range(from, to).forEach(this::textsOf);
        }

        private Texts textsOf(int number) {
            return texts.computeIfAbsent(number % DIFFERENT_TEXTS, this::render);
        }

        void store(int from, int to) {
            Author author = accounts.owner();
            Map<String, Tag> tags = new HashMap<>();
            for (int number = from; number < to; number++) {
                new SampleText(number).tags(TAGS_EACH).forEach(name -> tags.computeIfAbsent(name, tagService::obtain));
            }
            for (int number = from; number < to; number++) {
                storePost(number, author, tags);
            }
        }

        private void storePost(int number, Author author, Map<String, Tag> tags) {
            Instant date = first.plus(gap.multipliedBy(number)).truncatedTo(ChronoUnit.SECONDS);
            Texts text = textsOf(number);
            SampleText sample = new SampleText(number);
            Post post = new Post(author, date);
            post.tagWith(sample.tags(TAGS_EACH).stream().map(tags::get).toList());
            post.describe(post.edit().title(sample.title()));
            post.write(text.content(), Format.MARKDOWN, text.rendered());
            post.publishAt(date);
            post.markSaved(EditBasis.NONE, date);
            String day = Addresses.pathOf(site.dayOf(date));
            Slug slug = Slug.from(post.title(), "post").firstFree(candidate -> !paths.add(day + candidate));
            post.placeAt(slug.value(), day + slug + "/");
            discuss(post, text, date);
            entities.persist(post);
        }

        private void discuss(Post post, Texts text, Instant date) {
            List<Comment> comments = new ArrayList<>();
            for (int i = 0; i < COMMENTS_EACH; i++) {
                Comment parent = i == 2 ? comments.get(1) : null;
                Instant written = date.plus(Duration.ofMinutes(47L * (i + 1)));
                Comment comment = post.addComment(
                        parent,
                        text.comments().get(i),
                        Format.MARKDOWN,
                        text.commentsHtml().get(i),
                        written);
                comment.approve();
                comments.add(comment);
            }
        }

        private Texts render(int number) {
            SampleText sample = new SampleText(-1 - number);
            String content = sample.post();
            List<CommentInput> comments = Stream.generate(
                            () -> new CommentInput(sample.name(), sample.comment(), null, null, null))
                    .limit(COMMENTS_EACH)
                    .toList();
            List<String> html = comments.stream()
                    .map(comment -> renderer.comment(comment.body(), Format.MARKDOWN))
                    .toList();
            return new Texts(content, renderer.post(content, Format.MARKDOWN), comments, html);
        }
    }
}
