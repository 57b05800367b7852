package blog.daybook.fediverse.content;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.posts.Article;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.redirects.RedirectResolver;
import blog.daybook.site.Addresses;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Says which posts are in the fediverse, and under which names. They are the public posts that are listed. */
@Component
public class SharedPosts {

    private static final Pattern NAME = Pattern.compile("posts/([0-9]{1,18})-[0-9a-f]+");
    private static final int DIGEST_LENGTH = 10;

    private final PublicPosts posts;
    private final Tombstones tombstones;
    private final FediverseAddresses fediverse;
    private final Addresses addresses;

    SharedPosts(PublicPosts posts, Tombstones tombstones, FediverseAddresses fediverse, Addresses addresses) {
        this.posts = posts;
        this.tombstones = tombstones;
        this.fediverse = fediverse;
        this.addresses = addresses;
    }

    public String nameOf(PostCard post) {
        return nameOf(post.id(), post.uid());
    }

    /**
     * The name has nothing of the slug. It has a digest of the uid, because a restored blog can give a number to a second
     * post. A post that comes back after it was withdrawn gets the next name.
     */
    public String nameOf(long id, String uid) {
        return IntStream.iterate(0, withdrawals -> withdrawals + 1)
                .mapToObj(withdrawals -> Secrets.sha256(uid + " " + withdrawals))
                .map(digest -> "posts/" + id + "-" + digest.substring(0, DIGEST_LENGTH))
                .filter(name -> !tombstones.contains(name))
                .findFirst()
                .orElseThrow();
    }

    public Optional<PostCard> withId(long id) {
        return Optional.ofNullable(posts.cards(List.of(id)).get(id)).filter(SharedPosts::isShared);
    }

    public Optional<PostCard> named(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? withId(Long.parseLong(parts.group(1)))
                        .filter(post -> nameOf(post).equals(name))
                : Optional.empty();
    }

    /** The path is within the blog, and percent-encoded. */
    public Optional<PostCard> atPath(String path) {
        return posts.at(Text.storable(RedirectResolver.decoded(path)))
                .map(Article::card)
                .filter(SharedPosts::isShared);
    }

    /** The post that another server means by this address. Most use its id, and some its permalink. */
    public Optional<PostCard> at(String address) {
        String base = addresses.base();
        return fediverse
                .nameIn(address)
                .flatMap(this::named)
                .or(() -> address.startsWith(base + "/") ? atPath(address.substring(base.length())) : Optional.empty());
    }

    private static boolean isShared(PostCard post) {
        return post.kind() == Kind.POST && post.listing().listed();
    }
}
