package blog.daybook.security;

import blog.daybook.messages.InvalidInput;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Limits how many comments one address may add. A comment that is refused for another reason does not count. */
@Component
public class CommentLimit {

    private final AddressLimit limit;

    CommentLimit(RateLimits limits) {
        this.limit = new AddressLimit(limits.commentsPerMinute(), "error.comments");
    }

    public <T> T within(HttpServletRequest request, Supplier<T> commenting) {
        AddressLimit.Allowance allowance = limit.of(request.getRemoteAddr());
        if (!allowance.spend()) {
            throw limit.refusal();
        }
        try {
            return commenting.get();
        } catch (InvalidInput | DataAccessException | TransactionException e) {
            allowance.refund();
            throw e;
        }
    }
}
