package blog.daybook.posts.redirects;

import org.jspecify.annotations.Nullable;

/** A redirect for {@link RedirectService#addAll}. It leads to a post, to a tag or to an address. */
public record NewRedirect(
        String address,
        @Nullable Long postId,
        @Nullable Long tagId,
        @Nullable String target) {

    public static NewRedirect toPost(String address, long postId) {
        return new NewRedirect(address, postId, null, null);
    }

    public static NewRedirect toTag(String address, long tagId) {
        return new NewRedirect(address, null, tagId, null);
    }

    public static NewRedirect toTarget(String address, String target) {
        return new NewRedirect(address, null, null, target);
    }
}
