package blog.daybook.outbound;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;

/**
 * Resolves a host for the HTTP client, and refuses it if any of its addresses is not allowed. The client connects to
 * exactly the addresses returned here, so a second DNS answer cannot slip in between the check and the connection.
 */
final class AddressFilter extends SystemDefaultDnsResolver {

    private final Predicate<InetAddress> allowed;

    AddressFilter(Predicate<InetAddress> allowed) {
        this.allowed = allowed;
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] addresses = super.resolve(host);
        if (!Arrays.stream(addresses).allMatch(allowed)) {
            throw new PrivateAddressException(host);
        }
        return addresses;
    }

    static boolean isPublic(InetAddress address) {
        byte[] bytes = address.getAddress();
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if (address instanceof Inet6Address) {
            // Only 2000::/3 is global. Within it, 6to4 and Teredo addresses can wrap any IPv4 address.
            boolean sixToFour = first == 0x20 && second == 0x02;
            boolean teredo = first == 0x20 && second == 0x01 && bytes[2] == 0 && bytes[3] == 0;
            return (first & 0xE0) == 0x20 && !sixToFour && !teredo;
        }
        boolean local = address.isLoopbackAddress() || address.isLinkLocalAddress() || address.isSiteLocalAddress();
        boolean carrierNat = first == 100 && (second & 0xC0) == 64;
        boolean reserved = first == 0
                || first >= 224
                || (first == 192 && second == 0 && bytes[2] == 0)
                || (first == 198 && (second & 0xFE) == 18);
        return !local && !carrierNat && !reserved;
    }
}
