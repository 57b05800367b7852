package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.site.Addresses;
import blog.daybook.text.Slug;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.OldAddressIndex;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.UnreadableException;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongSet;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The result of the first pass over an export: which entries are already in this blog, and which address each will
 * have. The addresses must be known before any post is written, because posts link to each other.
 */
final class ImportPlan {

    private static final Pattern DATED = Pattern.compile("/(\\d{4}/\\d\\d/\\d\\d)/([^/?]+)/?");

    private final OldAddressIndex addresses;
    private final ZoneId zone;
    private final Instant now;
    private final ImportHistory history;
    private final ImportedPosts importedPosts;
    private final boolean intoEmptyBlog;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Long, Long> fingerprints = new HashMap<>();
    private final LongSet paths = new LongHashSet();
    private final Set<Long> claimedPosts = new HashSet<>();
    private final Map<Integer, String> waitingPages = new LinkedHashMap<>();

    /**
     * @param path null for a draft
     * @param keyTaken whether an earlier entry in the export is a different post with the same key
     */
    record Step(
            ImportHistory.@Nullable ExistingPost known,
            @Nullable String path,
            boolean keyTaken,
            boolean repeated) {

        long postId() {
            return known == null ? 0 : known.postId();
        }
    }

    ImportPlan(
            OldAddressIndex addresses, ZoneId zone, Instant now, ImportHistory history, ImportedPosts importedPosts) {
        this.addresses = addresses;
        this.zone = zone;
        this.now = now;
        this.history = history;
        this.importedPosts = importedPosts;
        this.intoEmptyBlog = !history.blogHasPosts() && history.isEmpty();
    }

    void add(Entry entry) {
        int number = steps.size();
        long fingerprint = OldAddressIndex.digestOf(keyOf(entry, true));
        Long earlier =
                fingerprints.putIfAbsent(OldAddressIndex.digestOf(entry.origin().key()), fingerprint);
        if (earlier != null && (earlier == fingerprint || fingerprints.putIfAbsent(fingerprint, fingerprint) != null)) {
            steps.add(new Step(null, null, true, true));
            return;
        }
        ImportHistory.ExistingPost known =
                intoEmptyBlog ? null : recognise(entry, earlier != null).orElse(null);
        steps.add(new Step(known, known == null ? null : known.path(), earlier != null, false));
        if (entry.post().published() && (known == null || !known.edited())) {
            String wanted = wantedPath(entry, known);
            if (entry.post().kind() == Kind.PAGE) {
                waitingPages.put(number, wanted);
            } else {
                place(number, wanted);
            }
        }
        if (entry.post().published()) {
            entry.origin().addresses().forEach(address -> addresses.claim(addresses.sourceOf(address), number));
            entry.origin().guesses().forEach(address -> addresses.guess(addresses.sourceOf(address), number));
        }
    }

    /** Pages get their addresses last, so that no page takes the old address of another entry. */
    void finish() {
        waitingPages.forEach(this::place);
        fingerprints.clear();
        claimedPosts.clear();
    }

    static String keyOf(Entry entry, boolean keyTaken) {
        PostEdit post = entry.post();
        String file = entry.origin().file() == null ? "" : entry.origin().place();
        return keyTaken
                ? String.join(
                        "|", entry.origin().key(), file, post.slug(), post.title(), String.valueOf(post.publishedAt()))
                : entry.origin().key();
    }

    private Optional<ImportHistory.ExistingPost> recognise(Entry entry, boolean keyTaken) {
        Origin origin = entry.origin();
        PostEdit post = entry.post();
        return history.byKey(keyOf(entry, keyTaken))
                .or(() -> origin.fallbackKey().equals(origin.key())
                        ? Optional.empty()
                        : history.byFallbackKey(origin.fallbackKey()))
                .or(() -> origin.uid().flatMap(history::byUid))
                .or(() -> Optional.ofNullable(post.publishedAt())
                        .flatMap(date -> history.samePost(wantedPath(entry, null), post.title(), date)))
                .filter(known -> known.deleted() || claimedPosts.add(known.postId()));
    }

    /** An entry without a date keeps the date that it was given when it was first imported. */
    Instant dateOf(Entry entry, ImportHistory.@Nullable ExistingPost known) {
        // A file's time can be in the future if a clock was wrong. That must not schedule the post.
        Instant made =
                Optional.ofNullable(entry.createdAt()).filter(now::isAfter).orElse(now);
        Instant arrived = known == null ? null : known.publishedAt();
        return requireNonNullElse(entry.post().publishedAt(), requireNonNullElse(arrived, made));
    }

    private String wantedPath(Entry entry, ImportHistory.@Nullable ExistingPost known) {
        PostEdit post = entry.post();
        boolean page = post.kind() == Kind.PAGE;
        Slug slug = Slug.from(post.slug().isEmpty() ? post.title() : post.slug(), page ? "page" : "post");
        if (page) {
            return "/" + slug + "/";
        }
        LocalDate day = LocalDate.ofInstant(dateOf(entry, known), zone);
        Matcher old = DATED.matcher(entry.origin().addresses().stream()
                .findFirst()
                .map(addresses::sourceOf)
                .orElse(""));
        String oldFolder = old.matches() && old.group(2).equals(slug.value()) ? "/" + old.group(1) + "/" : "";
        // A difference of one day comes from the old blog's time zone, so the post keeps its old address.
        boolean kept = IntStream.of(-1, 1)
                .anyMatch(days -> Addresses.pathOf(day.plusDays(days)).equals(oldFolder));
        return (kept ? oldFolder : Addresses.pathOf(day)) + slug + "/";
    }

    private void place(int number, String wanted) {
        Step step = steps.get(number);
        String path = wanted;
        for (int suffix = 2; !isFree(path, number, step.postId()); suffix++) {
            path = wanted.substring(0, wanted.length() - 1) + "-" + suffix + "/";
        }
        paths.add(OldAddressIndex.digestOf(Redirects.sourceOf(path)));
        steps.set(number, new Step(step.known(), path, step.keyTaken(), false));
    }

    private boolean isFree(String path, int number, long postId) {
        String source = Redirects.sourceOf(path);
        return !isPath(source)
                && !addresses.belongsToAnother(source, number)
                && (intoEmptyBlog ? !ImportedPosts.isReserved(path) : importedPosts.isFree(path, postId));
    }

    /** Whether an entry of this import will be at this address. */
    boolean isPath(String source) {
        return paths.contains(OldAddressIndex.digestOf(source));
    }

    Step step(int number) {
        if (number >= steps.size()) {
            throw new UnreadableException("changed");
        }
        return steps.get(number);
    }

    int size() {
        return steps.size();
    }

    OldAddressIndex addresses() {
        return addresses;
    }

    ZoneId zone() {
        return zone;
    }

    Instant now() {
        return now;
    }

    boolean isIntoEmptyBlog() {
        return intoEmptyBlog;
    }
}
