package blog.daybook.transfer.links;

import blog.daybook.posts.redirects.MissingAddress;
import java.util.List;

/**
 * Which addresses of a list answer.
 *
 * @param unchecked how many were left when the time was up
 */
public record LinkReport(int total, int unchecked, List<BrokenLink> broken) {

    /**
     * An address that does not answer.
     *
     * @param written the address as it stands in the list
     * @param missing the same address within this blog, with the post that it probably means
     */
    public record BrokenLink(String written, MissingAddress missing) {}

    public int answering() {
        return total - unchecked - broken.size();
    }
}
