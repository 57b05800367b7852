package blog.daybook.posts;

/** A post with its stored HTML. {@code HtmlPresenter} makes that ready to show. */
public record Article(
        PostCard card,
        long authorId,
        String html,
        String outline,
        boolean commentsOpen,
        String authorName,
        String biography,
        boolean translated) {}
