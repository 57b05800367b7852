package blog.daybook.transfer.importing;

import blog.daybook.posts.redirects.Redirects;
import blog.daybook.transfer.model.OldAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.util.StringUtils;

/** Which entry each address of the old blog belongs to. It holds digests, so that a million fit a small heap. */
final class OldAddressIndex {

    private static final long FNV_OFFSET = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private final List<OldAddress> homes;
    private final Map<Long, Integer> certain = new HashMap<>();
    private final Map<Long, Integer> guessed = new HashMap<>();

    OldAddressIndex(List<String> homes) {
        this.homes = homes.stream().map(OldAddress::of).toList();
    }

    static long digestOf(String text) {
        long digest = FNV_OFFSET;
        for (int i = 0; i < text.length(); i++) {
            digest = (digest ^ text.charAt(i)) * FNV_PRIME;
        }
        return digest;
    }

    /** Entries are numbered from 0. The lists and feeds that claim an address have negative numbers. */
    static boolean isEntry(int owner) {
        return owner >= 0;
    }

    List<OldAddress> homes() {
        return homes;
    }

    boolean isOwn(OldAddress address) {
        return address.host().isEmpty()
                || homes.stream().anyMatch(home -> home.site().equals(address.site()));
    }

    /** The decoded address without the folder that the old blog was served under. */
    String withinBlog(OldAddress address) {
        String local = address.local();
        String folder = subPath();
        return !folder.isEmpty() && (local + "/").startsWith(folder + "/")
                ? "/" + StringUtils.trimLeadingCharacter(local.substring(folder.length()), '/')
                : local;
    }

    String sourceOf(String address) {
        return Redirects.sourceOf(withinBlog(OldAddress.of(address)));
    }

    /** The new blog may be served under the old one's folder or at the root, so an address has to answer in both. */
    List<String> spellingsOf(String source) {
        return subPath().isEmpty() ? List.of(source) : List.of(source, Redirects.sourceOf(subPath() + source));
    }

    private String subPath() {
        return homes.isEmpty()
                ? ""
                : StringUtils.trimTrailingCharacter(
                        OldAddress.decode(homes.get(0).path()), '/');
    }

    /** Returns whether the address is this entry's, which it is unless another claimed it first. */
    boolean claim(String source, int entry) {
        return certain.computeIfAbsent(digestOf(source), free -> entry) == entry;
    }

    boolean guess(String source, int entry) {
        long digest = digestOf(source);
        return !certain.containsKey(digest) && guessed.computeIfAbsent(digest, free -> entry) == entry;
    }

    boolean isAnothers(String source, int entry) {
        return certain.getOrDefault(digestOf(source), entry) != entry;
    }

    Optional<Integer> ownerOf(String source) {
        long digest = digestOf(source);
        return Optional.ofNullable(certain.getOrDefault(digest, guessed.get(digest)));
    }
}
