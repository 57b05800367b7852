package blog.daybook.platform;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;

/** What limits count a client by. One IPv6 subscriber has a whole /64 to choose addresses from. */
public final class ClientNetwork {

    private ClientNetwork() {}

    public static String of(String address) {
        if (!address.contains(":")) {
            return address;
        }
        try {
            // In brackets it is taken as a literal, and never looked up.
            byte[] bytes = InetAddress.getByName("[" + address + "]").getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
        } catch (UnknownHostException e) {
            return address;
        }
    }
}
