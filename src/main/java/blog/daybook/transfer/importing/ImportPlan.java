package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.site.Addresses;
import blog.daybook.text.Slug;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Unreadable;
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
 * What the first reading decides: which entries are here already, and the address that each will have. Links between
 * posts need the addresses before any post is written, and a dry run needs nothing more.
 */
final class ImportPlan {

    private static final Pattern DATED = Pattern.compile("/(\\d{4}/\\d\\d/\\d\\d)/([^/?]+)/?");

    private final OldAddressIndex addresses;
    private final ZoneId zone;
    private final Instant now;
    private final ImportHistory ledger;
    private final ImportedPosts arrivals;
    private final boolean intoEmptyBlog;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Long, Long> likenesses = new HashMap<>();
    private final Set<Long> paths = new HashSet<>();
    private final Set<Long> claimedPosts = new HashSet<>();
    private final Map<Integer, String> waitingPages = new LinkedHashMap<>();

    /**
     * @param path null for a draft
     * @param keyTaken whether an earlier entry has the same key but is another post
     */
    record Step(ImportHistory.@Nullable Known known, @Nullable String path, boolean keyTaken, boolean repeated) {

        long postId() {
            return known == null ? 0 : known.postId();
        }
    }

    ImportPlan(OldAddressIndex addresses, ZoneId zone, Instant now, ImportHistory ledger, ImportedPosts arrivals) {
        this.addresses = addresses;
        this.zone = zone;
        this.now = now;
        this.ledger = ledger;
        this.arrivals = arrivals;
        this.intoEmptyBlog = !ledger.blogHasPosts();
    }

    void add(Entry entry) {
        int number = steps.size();
        long likeness = OldAddressIndex.digestOf(keyOf(entry, true));
        Long earlier =
                likenesses.putIfAbsent(OldAddressIndex.digestOf(entry.origin().key()), likeness);
        if (earlier != null && (earlier == likeness || likenesses.putIfAbsent(likeness, likeness) != null)) {
            steps.add(new Step(null, null, true, true));
            return;
        }
        ImportHistory.Known known =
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

    /** Pages come last, so that none takes the address that another entry had. */
    void finish() {
        waitingPages.forEach(this::place);
        likenesses.clear();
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

    private Optional<ImportHistory.Known> recognise(Entry entry, boolean keyTaken) {
        Origin origin = entry.origin();
        PostEdit post = entry.post();
        return ledger.byKey(keyOf(entry, keyTaken))
                .or(() -> origin.spareKey().equals(origin.key())
                        ? Optional.empty()
                        : ledger.bySpareKey(origin.spareKey()))
                .or(() -> origin.uid().flatMap(ledger::byUid))
                .or(() -> Optional.ofNullable(post.publishedAt())
                        .flatMap(date -> ledger.samePost(wantedPath(entry, null), post.title(), date)))
                .filter(known -> claimedPosts.add(known.postId()));
    }

    /** An entry without a date keeps the one that it got when it first arrived. */
    Instant dateOf(Entry entry, ImportHistory.@Nullable Known known) {
        // A file from a machine whose clock is ahead is no scheduled post.
        Instant made =
                Optional.ofNullable(entry.createdAt()).filter(now::isAfter).orElse(now);
        Instant arrived = known == null ? null : known.publishedAt();
        return requireNonNullElse(entry.post().publishedAt(), requireNonNullElse(arrived, made));
    }

    private String wantedPath(Entry entry, ImportHistory.@Nullable Known known) {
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
        // A day more or less is the old blog's time zone, and no reason to move the post.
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
        return !isPath(source) && !addresses.isAnothers(source, number) && arrivals.isFree(path, postId);
    }

    /** Whether an entry of this import will be at this address. */
    boolean isPath(String source) {
        return paths.contains(OldAddressIndex.digestOf(source));
    }

    Step step(int number) {
        if (number >= steps.size()) {
            throw new Unreadable("changed");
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
