package blog.daybook.posts.comments;

import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import blog.daybook.site.CommentPolicy;
import blog.daybook.site.Site;
import blog.daybook.text.Text;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Judges a reader's comment. It never throws one away: an author can overrule it in the queue. */
@Component
class SpamFilter {

    private static final int MOST_LINKS = 2;
    private static final int LONGEST_COMMON_PHRASE = 40;
    private static final Pattern LINK = Pattern.compile("<a ");

    private final Site site;

    SpamFilter(Site site) {
        this.site = site;
    }

    CommentStatus judge(CommentInput input, String html, boolean honeypotFilled, boolean seenOnAnotherPost) {
        if (honeypotFilled || isBlocked(input)) {
            return CommentStatus.SPAM;
        }
        boolean pasted = seenOnAnotherPost && Text.length(input.body()) > LONGEST_COMMON_PHRASE;
        boolean suspect = pasted || LINK.matcher(html).results().count() > MOST_LINKS;
        boolean moderated = site.settings().commentPolicy() == CommentPolicy.MODERATED;
        return suspect || moderated ? CommentStatus.PENDING : CommentStatus.APPROVED;
    }

    private boolean isBlocked(CommentInput input) {
        String all = Text.key(String.join(" ", input.commenter(), input.email(), input.url(), input.body()));
        return site.settings().blockList().stream().anyMatch(all::contains);
    }
}
