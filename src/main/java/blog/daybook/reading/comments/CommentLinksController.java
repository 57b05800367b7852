package blog.daybook.reading.comments;

import blog.daybook.platform.NotFound;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.queries.PublicComments;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.site.Addresses;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** A comment's own address, which keeps working when the post moves or the comment slips to another page. */
@Controller
class CommentLinksController {

    private final PublicPosts posts;
    private final PublicComments comments;

    CommentLinksController(PublicPosts posts, PublicComments comments) {
        this.posts = posts;
        this.comments = comments;
    }

    @GetMapping("/posts/{postId:[0-9]+}/comments/{id:[0-9]+}")
    String show(@PathVariable long postId, @PathVariable long id) {
        PostCard post = posts.withId(postId).orElseThrow(NotFound::new).card();
        return "redirect:" + Addresses.encode(post.path())
                + comments.placeOf(comments.find(post, id).orElseThrow(NotFound::new));
    }
}
