package blog.daybook.pagecache;

import blog.daybook.changes.Change.Subject;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which changes outdate a page, beside those that outdate all pages.
 *
 * @param commentsOfPosts the posts whose comments it shows or counts; null if it did not say, which means any
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed, and read at every hit.
record PageDependencies(long @Nullable [] commentsOfPosts, Set<Subject> subjects) {}
