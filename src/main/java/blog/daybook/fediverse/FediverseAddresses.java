package blog.daybook.fediverse;

import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import java.net.URI;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The blog's own addresses in the fediverse. Other servers remember them, so they must never change. */
@Component
public class FediverseAddresses {

    public static final String ROOT = "/-/ap/";

    private final Addresses addresses;
    private final Site site;

    FediverseAddresses(Addresses addresses, Site site) {
        this.addresses = addresses;
        this.site = site;
    }

    /** The address of what has this name, such as {@code inbox} or {@code posts/7-1f0c}. */
    public String of(String name) {
        return addresses.base() + ROOT + name;
    }

    /** The reverse of {@link #of}. */
    public Optional<String> nameIn(String address) {
        String root = of("");
        return address.startsWith(root) ? Optional.of(address.substring(root.length())) : Optional.empty();
    }

    public String actor() {
        return of("actor");
    }

    public String keyId() {
        return actor() + "#main-key";
    }

    public String followers() {
        return of("followers");
    }

    /** Some servers name an account by its page instead of its id. */
    public boolean isBlog(String address) {
        return address.equals(actor()) || address.equals(addresses.base()) || address.equals(addresses.base() + "/");
    }

    public String origin() {
        return addresses.origin();
    }

    /** Such as {@code @blog@example.org}. */
    public String handle() {
        return "@" + site.settingsOrLastKnown().fediverseHandle() + "@" + WebAddresses.authority(URI.create(origin()));
    }
}
