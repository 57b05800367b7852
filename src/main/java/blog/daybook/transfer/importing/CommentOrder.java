package blog.daybook.transfer.importing;

import blog.daybook.text.Secrets;
import blog.daybook.transfer.model.OldComment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a post's comments in an order in which they can be added. */
final class CommentOrder {

    private CommentOrder() {}

    /**
     * Sorts by date, but puts each reply after its parent. A comment whose key is unusable or repeated gets a key made
     * from its content.
     */
    static List<OldComment> parentsFirst(List<OldComment> comments) {
        Map<String, OldComment> waiting = new LinkedHashMap<>();
        comments.stream()
                .sorted(Comparator.comparing(OldComment::createdAt, Comparator.nullsLast(Comparator.naturalOrder())))
                .forEach(comment -> {
                    boolean usable = comment.key().matches("[\\w-]{1,60}")
                            && !comment.key().equals("0")
                            && !waiting.containsKey(comment.key());
                    OldComment keyed = usable ? comment : withOwnKey(comment);
                    waiting.putIfAbsent(keyed.key(), keyed);
                });
        List<OldComment> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Deque<OldComment> ancestry = new ArrayDeque<>();
            for (OldComment next = waiting.remove(waiting.keySet().iterator().next());
                    next != null;
                    next = waiting.remove(next.parentKey())) {
                ancestry.push(next);
            }
            ordered.addAll(ancestry);
        }
        return ordered;
    }

    private static OldComment withOwnKey(OldComment comment) {
        String key = Secrets.sha256(comment.input().commenter()
                        + comment.createdAt()
                        + comment.input().body())
                .substring(0, 32);
        return new OldComment(
                key,
                comment.parentKey(),
                comment.input(),
                comment.format(),
                comment.status(),
                comment.signer(),
                comment.createdAt());
    }
}
