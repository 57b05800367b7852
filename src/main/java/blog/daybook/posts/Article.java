package blog.daybook.posts;

import blog.daybook.posts.rendering.HtmlPresenter;

/** A post with its stored HTML. {@link HtmlPresenter} makes that ready to show. */
public record Article(
        PostCard card,
        long authorId,
        String html,
        String outline,
        boolean commentsOpen,
        String authorName,
        String biography,
        boolean translated) {}
