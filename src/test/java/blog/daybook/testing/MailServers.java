package blog.daybook.testing;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;

/** GreenMail on loopback, with time to start on a busy machine. */
public final class MailServers {

    private MailServers() {}

    public static GreenMail smtp(int port) {
        return of(port, ServerSetup.PROTOCOL_SMTP);
    }

    public static GreenMail imap() {
        return of(Ports.free(), ServerSetup.PROTOCOL_IMAP);
    }

    private static GreenMail of(int port, String protocol) {
        ServerSetup setup = new ServerSetup(port, "127.0.0.1", protocol);
        setup.setServerStartupTimeout(30_000);
        return new GreenMail(setup);
    }
}
