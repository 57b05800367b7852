package blog.daybook.reading.comments;

import blog.daybook.mail.Mailer;
import blog.daybook.markup.StoredHtml;
import blog.daybook.posts.CommentCard;
import blog.daybook.site.Addresses;
import blog.daybook.views.Dates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
public class CommentViews {

    private static final int DEEPEST_INDENT = 4;

    private final Addresses addresses;
    private final Dates dates;
    private final Mailer mailer;

    CommentViews(Addresses addresses, Dates dates, Mailer mailer) {
        this.addresses = addresses;
        this.dates = dates;
        this.mailer = mailer;
    }

    /** The variables of the empty comment form, which is the same for every reader. */
    public Map<String, Object> blankForm() {
        return Map.of("form", CommentForm.replyingTo(null), "errors", Map.of(), "mailOffered", offersMail());
    }

    boolean offersMail() {
        return mailer.isConfigured();
    }

    /** Nests one page of comments. A reply whose parent is not on the page starts a thread of its own. */
    public List<CommentView> threads(List<CommentCard> comments, boolean open) {
        List<CommentView> threads = new ArrayList<>();
        Map<Long, Place> placeForReplies = new HashMap<>();
        for (CommentCard comment : comments) {
            Place place = placeForReplies.getOrDefault(comment.parentId(), new Place(threads, 0));
            CommentView view = of(comment, open);
            place.list().add(view);
            placeForReplies.put(
                    comment.id(),
                    place.depth() < DEEPEST_INDENT ? new Place(view.replies(), place.depth() + 1) : place);
        }
        return threads;
    }

    CommentView of(CommentCard comment, boolean open) {
        return new CommentView(
                comment.id(),
                comment.commenter(),
                comment.url().regionMatches(true, 0, "http", 0, 4) ? comment.url() : "",
                comment.byAuthor(),
                dates.day(comment.createdAt()),
                dates.iso(comment.createdAt()),
                StoredHtml.underPath(comment.html(), addresses.subPath()),
                open
                        ? addresses.subPath() + "/posts/" + comment.postId() + "/comments/new?parent_id=" + comment.id()
                        : "",
                new ArrayList<>());
    }

    private record Place(List<CommentView> list, int depth) {}
}
