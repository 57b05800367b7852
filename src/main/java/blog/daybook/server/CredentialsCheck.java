package blog.daybook.server;

import org.eclipse.jetty.server.Request;

/** Tells the server, before Spring Security has seen a request, whether it comes from an author. */
public interface CredentialsCheck {

    /** It must neither block nor use the database. The verdict decides who waits, never who is let in. */
    Verdict check(Request request);

    /** In rising order. Where a request has several kinds of credentials, the highest verdict counts. */
    enum Verdict {
        NONE,
        UNCHECKED,
        RIGHT
    }
}
