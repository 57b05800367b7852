package blog.daybook.markup.embeds;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Looks up the posts that a text links to or includes, at the time when it is shown. It returns only public posts. */
public interface Embeds {

    /** The path within the blog of each title that a public post has. */
    Map<String, String> pathsOf(Set<String> titles);

    /** The stored HTML of each slug that a public post or page has. */
    Map<String, Body> bodiesOf(Set<String> slugs);

    List<Link> recentPosts(int count);

    record Link(String title, String path) {}

    /** The length is known without loading the HTML. It may count a surrogate pair as one character. */
    record Body(int length, Supplier<String> html) {}
}
