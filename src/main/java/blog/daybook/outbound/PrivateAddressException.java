package blog.daybook.outbound;

import java.net.UnknownHostException;

/** A host was refused because it is not on the public internet. No connection to it was made. */
public final class PrivateAddressException extends UnknownHostException {

    private static final long serialVersionUID = 1L;

    PrivateAddressException(String host) {
        super(host + " has a private address");
    }
}
