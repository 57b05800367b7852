package blog.daybook.transfer.model;

import blog.daybook.posts.redirects.Redirects;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongIntMap;
import java.util.List;
import java.util.Optional;
import org.springframework.util.StringUtils;

/**
 * Records which entry each address of the old blog belongs to. It stores hashes in arrays, so that a million addresses
 * fit in a small heap and give the garbage collector nothing to visit.
 */
public final class OldAddressIndex {

    private static final long FNV_OFFSET = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private final List<OldAddress> homes;
    private final LongIntMap certain = new LongIntHashMap();
    private final LongIntMap guessed = new LongIntHashMap();

    public OldAddressIndex(List<String> homes) {
        this.homes = homes.stream().map(OldAddress::of).toList();
    }

    public static long digestOf(String text) {
        long digest = FNV_OFFSET;
        for (int i = 0; i < text.length(); i++) {
            digest = (digest ^ text.charAt(i)) * FNV_PRIME;
        }
        return digest;
    }

    /** Entries are numbered from 0. The lists and feeds that claim an address have negative numbers. */
    public static boolean isEntry(int owner) {
        return owner >= 0;
    }

    public List<OldAddress> homes() {
        return homes;
    }

    public boolean isOwn(OldAddress address) {
        return address.host().isEmpty()
                || homes.stream().anyMatch(home -> home.site().equals(address.site()));
    }

    /** The decoded address without the folder that the old blog was served under. */
    public String withinBlog(OldAddress address) {
        String local = address.local();
        String folder = subPath();
        return !folder.isEmpty() && (local + "/").startsWith(folder + "/")
                ? "/" + StringUtils.trimLeadingCharacter(local.substring(folder.length()), '/')
                : local;
    }

    public String sourceOf(String address) {
        return Redirects.sourceOf(withinBlog(OldAddress.of(address)));
    }

    /**
     * The new blog may be served under the old blog's sub-path or at the root, so each address needs a redirect with
     * and without that sub-path.
     */
    public List<String> spellingsOf(String source) {
        return subPath().isEmpty() ? List.of(source) : List.of(source, Redirects.sourceOf(subPath() + source));
    }

    private String subPath() {
        return homes.isEmpty()
                ? ""
                : StringUtils.trimTrailingCharacter(
                        OldAddress.decode(homes.get(0).path()), '/');
    }

    /** Claims the address for this entry. Returns false if another entry claimed it first. */
    public boolean claim(String source, int entry) {
        return claimIn(certain, digestOf(source), entry);
    }

    public boolean guess(String source, int entry) {
        long digest = digestOf(source);
        return !certain.containsKey(digest) && claimIn(guessed, digest, entry);
    }

    private static boolean claimIn(LongIntMap owners, long digest, int entry) {
        if (!owners.containsKey(digest)) {
            owners.put(digest, entry);
        }
        return owners.get(digest) == entry;
    }

    public boolean belongsToAnother(String source, int entry) {
        return certain.getOrDefault(digestOf(source), entry) != entry;
    }

    public Optional<Integer> ownerOf(String source) {
        long digest = digestOf(source);
        LongIntMap owners = certain.containsKey(digest) ? certain : guessed;
        return owners.containsKey(digest) ? Optional.of(owners.get(digest)) : Optional.empty();
    }
}
