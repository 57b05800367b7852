package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Status;
import blog.daybook.posts.redirects.Redirects;
import blog.daybook.text.Secrets;
import blog.daybook.transfer.media.MediaImporter;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddressIndex;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import blog.daybook.transfer.report.ReportBuilder;
import java.text.Normalizer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The second pass over an export. It converts, checks and renders each entry and reports on it, but writes no post. */
record EntryPreparer(
        ImportPlan plan,
        ImportCounts counts,
        MediaImporter files,
        Set<String> siteSources,
        ImportedPosts importedPosts,
        ImportHistory history,
        ReportBuilder report,
        String anonymous) {

    Optional<PreparedEntry> prepare(Entry entry, int number) {
        ImportPlan.Step step = plan.step(number);
        Notes.At notes = report.at(entry.origin().place());
        Report.Thing thing = Report.Thing.of(entry.post().kind());
        ImportHistory.ExistingPost known = step.known();
        if (step.repeated()) {
            return skip(thing, Reason.REPEATED, "", notes);
        }
        if (known != null && known.deleted()) {
            return skip(thing, Reason.DELETED_HERE, "", notes);
        }
        if (known != null && known.edited()) {
            boolean imported = !known.digest().isEmpty();
            skip(thing, imported ? Reason.EDITED_HERE : Reason.ALREADY_HERE, "", notes);
            return Optional.of(new PreparedEntry(
                    known.postId(),
                    null,
                    imported ? comments(entry, step, notes) : List.of(),
                    redirects(entry, number, notes)));
        }
        try {
            PreparedEntry.Text text = text(entry, step, notes);
            report.count(
                    thing,
                    known == null
                            ? Report.Outcome.CREATED
                            : text == null ? Report.Outcome.UNCHANGED : Report.Outcome.UPDATED);
            report.countState(thing, statusOf(entry.post()));
            report.countIfChanged(thing, notes.place());
            if (text != null) {
                report.offerSample(
                        entry.post().title(), text.post().html(), !entry.post().published());
            }
            return Optional.of(new PreparedEntry(
                    step.postId(), text, comments(entry, step, notes), redirects(entry, number, notes)));
        } catch (InvalidInput e) {
            return skip(thing, Reason.REFUSED, requireNonNull(e.getMessage()), notes);
        } catch (StackOverflowError e) {
            return skip(thing, Reason.REFUSED, "", notes);
        }
    }

    private Optional<PreparedEntry> skip(Report.Thing thing, Reason reason, String detail, Notes.At notes) {
        notes.add(reason, detail);
        report.count(thing, Report.Outcome.SKIPPED);
        return Optional.empty();
    }

    /** Returns null if an earlier import stored the post and the export has not changed it since. */
    private PreparedEntry.@Nullable Text text(Entry entry, ImportPlan.Step step, Notes.At notes) {
        ImportLimits limits = new ImportLimits(notes);
        String key = ImportPlan.keyOf(entry, step.keyTaken());
        List<OldTag> tags = limits.fit(entry.tags());
        PostEdit post = entry.post()
                .title(
                        entry.origin().uid().isPresent()
                                ? null
                                : Normalizer.normalize(entry.post().title(), Normalizer.Form.NFC))
                .tags(tags.stream().map(OldTag::name).toList());
        String path = post.published() ? step.path() : null;
        if (path != null) {
            assignSlugAndDate(entry, step, path, notes);
        }
        LinkRewriter links = new LinkRewriter(plan, siteSources, files, entry, notes);
        post.content(Links.rewrite(entry.body().get(), post.format(), links))
                .cover(links.rewrite(post.cover(), true).replaceFirst("^//", "https://"));
        limits.fit(post);
        files.describe(post.cover(), entry.coverAlt());
        if (links.isPublic()) {
            entry.attachments().forEach(attachment -> links.rewrite(attachment, true));
        }
        String digest = digestOf(post, entry.origin());
        boolean unchanged = step.known() != null && step.known().digest().equals(digest);
        ImportedPosts.CheckedPost checked = unchanged ? null : importedPosts.check(post);
        tags.forEach(counts::add);
        counts.add(entry.author(), notes);
        Instant createdAt = requireNonNullElse(entry.createdAt(), requireNonNullElse(post.publishedAt(), plan.now()));
        Instant updatedAt = requireNonNullElse(entry.updatedAt(), step.known() == null ? createdAt : plan.now());
        return checked == null
                ? null
                : new PreparedEntry.Text(
                        checked,
                        post.content().length(),
                        path,
                        entry.author(),
                        tags,
                        notAfterNow(createdAt),
                        notAfterNow(updatedAt),
                        key,
                        entry.origin(),
                        digest);
    }

    private void assignSlugAndDate(Entry entry, ImportPlan.Step step, String path, Notes.At notes) {
        PostEdit post = entry.post();
        if (post.publishedAt() == null && post.kind() == Kind.POST) {
            notes.add(Reason.DATE_MISSING, "");
        }
        String slug = requireNonNull(StringUtils.getFilename(path.substring(0, path.length() - 1)));
        if (!post.slug().isEmpty() && !post.slug().equals(slug)) {
            notes.add(Reason.SLUG_CHANGED, path);
        }
        post.publishedAt(plan.dateOf(entry, step.known())).slug(slug);
    }

    private Instant notAfterNow(Instant instant) {
        return (instant.isAfter(plan.now()) ? plan.now() : instant).truncatedTo(ChronoUnit.MILLIS);
    }

    private Status statusOf(PostEdit post) {
        return !post.published()
                ? Status.DRAFT
                : requireNonNull(post.publishedAt()).isAfter(plan.now()) ? Status.SCHEDULED : Status.PUBLISHED;
    }

    private static String digestOf(PostEdit post, Origin origin) {
        List<?> state = Arrays.asList(
                post.kind(),
                post.name(),
                post.title(),
                post.slug(),
                post.content(),
                post.format(),
                post.excerpt(),
                post.cover(),
                post.language(),
                post.pinned(),
                post.commentsOpen(),
                post.tags(),
                post.published(),
                post.publishedAt());
        // An ordinary post keeps the digest that it had before there were unlisted posts and translations.
        String listing = (post.listed() ? "" : "unlisted") + origin.originalKey();
        return Secrets.sha256(state + listing).substring(0, 32);
    }

    private List<PreparedEntry.PreparedComment> comments(Entry entry, ImportPlan.Step step, Notes.At notes) {
        List<OldComment> all = CommentOrder.parentsFirst(entry.comments().get());
        Set<String> here = all.isEmpty() || step.known() == null
                ? Set.of()
                : history.commentsOf(step.postId()).keySet();
        List<PreparedEntry.PreparedComment> added = new ArrayList<>();
        for (OldComment comment : all) {
            try {
                if (!here.contains(comment.key())) {
                    ImportedPosts.CheckedComment checked = importedPosts.check(
                            new ImportLimits(notes).fit(comment.input(), anonymous), comment.format());
                    added.add(new PreparedEntry.PreparedComment(
                            comment,
                            checked,
                            requireNonNullElse(comment.createdAt(), plan.dateOf(entry, step.known()))));
                    counts.add(comment.signer(), notes);
                }
                report.count(
                        Report.Thing.COMMENTS,
                        here.contains(comment.key()) ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
                report.countState(Report.Thing.COMMENTS, comment.status());
            } catch (InvalidInput e) {
                notes.add(Reason.COMMENT_SKIPPED, comment.key() + ": " + e.getMessage());
            }
        }
        return added;
    }

    private List<String> redirects(Entry entry, int number, Notes.At notes) {
        ImportPlan.Step step = plan.step(number);
        OldAddressIndex addresses = plan.addresses();
        String own = Redirects.sourceOf(requireNonNullElse(step.path(), "/"));
        Set<String> certain = new LinkedHashSet<>();
        for (String address : entry.origin().addresses()) {
            String source = addresses.sourceOf(address);
            if (source.equals(own) || (!plan.isPath(source) && addresses.claim(source, number))) {
                certain.addAll(addresses.spellingsOf(source));
            } else {
                notes.add(Reason.ADDRESS_TAKEN, address);
            }
        }
        Set<String> sources = new LinkedHashSet<>(certain);
        entry.origin().guesses().stream()
                .map(addresses::sourceOf)
                .filter(source -> !plan.isPath(source) && addresses.guess(source, number))
                .forEach(sources::add);
        sources.removeAll(List.of(own, "/"));
        history.redirectsAmong(plan.isIntoEmptyBlog() ? List.of() : sources).forEach((source, postId) -> {
            sources.remove(source);
            if (postId != 0 && postId == step.postId()) {
                report.count(Report.Thing.REDIRECTS, Report.Outcome.UNCHANGED);
            } else if (certain.contains(source)) {
                notes.add(Reason.ADDRESS_TAKEN, source);
            }
        });
        sources.forEach(source -> report.count(Report.Thing.REDIRECTS, Report.Outcome.CREATED));
        return List.copyOf(sources);
    }
}
