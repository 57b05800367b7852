package blog.daybook.transfer.importing;

import blog.daybook.posts.redirects.Redirects;
import blog.daybook.site.Addresses;
import blog.daybook.transfer.media.MediaImporter;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAddressIndex;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Rewrites an entry's links and images so that they point to this blog instead of the old one. */
record LinkRewriter(ImportPlan plan, Set<String> siteSources, MediaImporter files, Entry entry, Notes.At notes)
        implements Links.Rewriter {

    private static final Pattern LIST =
            Pattern.compile("/|/\\d{4}(/\\d\\d){0,2}/?|/(tags?|category|categories|author|search/label)/.+");

    @Override
    public String rewrite(String address, boolean embedded) {
        if (address.startsWith("data:")) {
            return files.importInline(address, notes).orElse(address);
        }
        OldAddress link = OldAddress.of(address);
        if (!link.isWeb() || (link.host() + link.path() + link.query()).isEmpty()) {
            return address;
        }
        if (embedded || MediaImporter.isMedia(link)) {
            // An engine serves every upload, but a generator may not have built the files of a draft.
            boolean wasServed = entry.origin().file() == null || isPublic();
            Optional<String> path = files.importFile(link, entry.origin().file(), embedded, wasServed, notes);
            if (path.isPresent() && link.isRelative() && entry.origin().file() != null && isPublic()) {
                files.redirect(fromPermalink(link), path.get());
            }
            return path.orElse(address);
        }
        boolean fromAnotherDaybook =
                entry.origin().uid().isPresent() && link.host().isEmpty();
        return plan.addresses().isOwn(link) && !fromAnotherDaybook
                ? moved(link).map(path -> path + link.fragment()).orElse(address)
                : address;
    }

    /** Only the files of a public post get their old addresses, because anybody can guess those. */
    boolean isPublic() {
        Instant date = entry.post().publishedAt();
        return entry.post().published() && (date == null || !date.isAfter(plan.now()));
    }

    private Optional<String> moved(OldAddress link) {
        OldAddressIndex addresses = plan.addresses();
        String local = link.isRelative() ? fromPermalink(link) : addresses.withinBlog(link);
        Optional<Integer> owner = variantsOf(local)
                .flatMap(reading -> addresses.ownerOf(Redirects.sourceOf(reading)).stream())
                .findFirst();
        Optional<String> path = owner.filter(OldAddressIndex::isEntry)
                .map(number -> plan.step(number).path())
                .map(Addresses::encode);
        boolean outsideOldFolder = local.equals(link.local())
                && addresses.homes().stream().anyMatch(home -> home.path().length() > 1);
        boolean redirected = owner.isPresent()
                || siteSources.contains(Redirects.sourceOf(local))
                || (LIST.matcher(local).matches() && !outsideOldFolder);
        return path.or(
                () -> redirected && !link.host().isEmpty() ? Optional.of(OldAddress.encode(local)) : Optional.empty());
    }

    private String fromPermalink(OldAddress link) {
        String permalink = entry.origin().addresses().stream()
                .findFirst()
                .map(OldAddress::of)
                .map(plan.addresses()::withinBlog)
                .orElse("/");
        return StringUtils.cleanPath(StringUtils.applyRelativePath(permalink, OldAddress.decode(link.path())))
                + link.query();
    }

    /** Returns the address with its whole query, with each parameter alone, and without a query. */
    private static Stream<String> variantsOf(String local) {
        String[] parts = local.split("\\?", 2);
        String path = parts[0].replaceFirst("/index\\.(php|html)$", "/");
        Stream<String> parameters = parts.length == 1
                ? Stream.empty()
                : Arrays.stream(parts[1].split("&")).map(parameter -> path + "?" + parameter);
        return Stream.of(Stream.of(local), parameters, Stream.of(path))
                .flatMap(Function.identity())
                .filter(reading -> !reading.equals("/"));
    }
}
