package blog.daybook.fediverse.actors;

import blog.daybook.fediverse.WebAddresses;
import blog.daybook.text.Text;
import java.net.IDN;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.StringUtils;

/** The blocked accounts and domains. A domain includes its subdomains. Letter case is ignored. */
@Repository
public class Blocks {

    private static final Pattern HANDLE = Pattern.compile("(?:@|acct:)?([^@\\s/:]{1,100})@([^@\\s/]+)");

    private final JdbcClient jdbc;

    Blocks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The stored form of what an admin typed: a handle, an account's address or a domain. Empty if it is none. */
    public static Optional<String> targetOf(String typed) {
        String text = Text.key(typed);
        if (text.contains("://")) {
            return WebAddresses.parse(text)
                    .map(uri -> uri.getRawPath().length() <= 1 && uri.getRawQuery() == null
                            ? WebAddresses.authority(uri)
                            : withoutLastSlash(text));
        }
        Matcher handle = HANDLE.matcher(text);
        return handle.matches()
                ? domainOf(handle.group(2)).map(domain -> "@" + handle.group(1) + "@" + domain)
                : domainOf(withoutLastSlash(text).replaceFirst("^(@|\\*?\\.)", ""));
    }

    /** What a block could name in order to cover this account. */
    public static List<String> targetsCovering(RemoteActor actor) {
        List<String> targets = targetsCovering(actor.uri());
        targets.add(Text.key(actor.handle()));
        targets.add(withoutLastSlash(Text.key(actor.url())));
        return targets;
    }

    public boolean cover(RemoteActor actor) {
        return containAny(targetsCovering(actor));
    }

    /** Whether the address is that of a blocked account, or is on a blocked domain. */
    public boolean coverAddress(String address) {
        return containAny(targetsCovering(address));
    }

    public List<Block> all() {
        return jdbc.sql("select id, target from fediverse_blocks order by target")
                .query(Block.class)
                .list();
    }

    public void add(String target) {
        if (!containAny(List.of(target))) {
            jdbc.sql("insert into fediverse_blocks (target) values (?)")
                    .param(target)
                    .update();
        }
    }

    public void remove(long id) {
        jdbc.sql("delete from fediverse_blocks where id = ?").param(id).update();
    }

    private boolean containAny(List<String> targets) {
        return jdbc.sql("select exists (select 1 from fediverse_blocks where target in (:targets))")
                .param("targets", targets)
                .query(Boolean.class)
                .single();
    }

    private static List<String> targetsCovering(String address) {
        List<String> targets = new ArrayList<>(List.of(withoutLastSlash(Text.key(address))));
        WebAddresses.parse(address).ifPresent(uri -> {
            targets.add(WebAddresses.authority(uri));
            List<String> labels = List.of(uri.getHost().toLowerCase(Locale.ROOT).split("\\."));
            for (int first = 0; first < labels.size(); first++) {
                targets.add(String.join(".", labels.subList(first, labels.size())));
            }
        });
        return targets;
    }

    private static Optional<String> domainOf(String text) {
        try {
            return WebAddresses.parse("https://" + IDN.toASCII(text.replaceFirst("\\.$", "")))
                    .filter(uri -> uri.toString().equals("https://" + uri.getRawAuthority()))
                    .map(WebAddresses::authority);
        } catch (IllegalArgumentException notADomain) {
            return Optional.empty();
        }
    }

    private static String withoutLastSlash(String address) {
        return StringUtils.trimTrailingCharacter(address, '/');
    }

    public record Block(long id, String target) {}
}
