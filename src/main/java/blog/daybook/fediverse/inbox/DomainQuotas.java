package blog.daybook.fediverse.inbox;

import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.fediverse.actors.RemoteActors;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Limits the rows that one domain can add by following and reacting. Its subdomains and ports count with it, because they
 * cost its owner nothing. Counting does not hold the write lock, so requests that come together can pass a limit by a few.
 */
@Repository
class DomainQuotas {

    private static final int MOST_ACCOUNTS = 20_000;
    private static final int MOST_REACTIONS_TO_A_POST = 2_000;

    /** A handle ends with its host, which may have a final dot and a port. */
    private static final String IN_DOMAIN = """
            (replace(a.handle || ':', '.:', ':') like :domain or replace(a.handle || ':', '.:', ':') like :subdomain)""";

    private final JdbcClient jdbc;
    private final RemoteActors actors;

    DomainQuotas(JdbcClient jdbc, RemoteActors actors) {
        this.jdbc = jdbc;
        this.actors = actors;
    }

    void requireRoomForAccount(RemoteActor actor) {
        if (actors.idOf(actor.uri()).isEmpty()
                && count("fediverse_actors") >= MOST_ACCOUNTS
                && count("fediverse_actors a where " + IN_DOMAIN, actor) >= MOST_ACCOUNTS) {
            throw refusal(MOST_ACCOUNTS + " accounts");
        }
    }

    void requireRoomForReaction(RemoteActor actor, long postId) {
        requireRoomForAccount(actor);
        String ofPost = " where r.post_id = " + postId;
        String withActors = "fediverse_reactions r join fediverse_actors a on a.id = r.actor_id";
        if (count("fediverse_reactions r" + ofPost) >= MOST_REACTIONS_TO_A_POST
                && count(withActors + ofPost + " and " + IN_DOMAIN, actor) >= MOST_REACTIONS_TO_A_POST) {
            throw refusal(MOST_REACTIONS_TO_A_POST + " likes and boosts of a post");
        }
    }

    /** No index leads to a domain's rows, so they are counted only once all rows together have reached the limit. */
    private long count(String rows) {
        return jdbc.sql("select count(*) from " + rows).query(Long.class).single();
    }

    private long count(String rows, RemoteActor actor) {
        String domain = WebAddresses.domain(actor.uri());
        return jdbc.sql("select count(*) from " + rows)
                .param("domain", "%@" + domain + ":%")
                .param("subdomain", "%." + domain + ":%")
                .query(Long.class)
                .single();
    }

    private static RefusedActivityException refusal(String limit) {
        return new RefusedActivityException(HttpStatus.FORBIDDEN, "The limit is " + limit + " from one domain.");
    }
}
