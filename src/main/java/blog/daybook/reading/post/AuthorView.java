package blog.daybook.reading.post;

import blog.daybook.posts.Article;
import blog.daybook.views.Link;

/**
 * The author's card at the end of a post.
 *
 * @param initial the first character of the name, which stands in for a portrait
 * @param inByline false if the post's byline names somebody else, such as a guest
 */
public record AuthorView(String name, String url, String biography, String initial, boolean inByline) {

    static AuthorView of(Article article, Link byline) {
        String name = article.authorName();
        String initial = name.isEmpty() ? "" : Character.toString(Character.toUpperCase(name.codePointAt(0)));
        return new AuthorView(name, byline.url(), article.biography(), initial, name.equals(byline.label()));
    }
}
