package blog.daybook.posts;

import blog.daybook.posts.tags.Tag;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One tag on one post. It copies the {@code publicFrom} of a post in lists, so that a tag's page is one index range. */
@Entity
@Table(name = "taggings")
@SuppressWarnings("UnusedVariable") // Only queries read some of the columns.
class Tagging {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Post post;

    @ManyToOne(optional = false)
    private Tag tag;

    private int place;
    private @Nullable Instant publicFrom;

    protected Tagging() {}

    Tagging(Post post, Tag tag) {
        this.post = post;
        this.tag = tag;
    }

    void moveTo(int newPlace) {
        place = newPlace;
    }

    void listFrom(@Nullable Instant instant) {
        publicFrom = instant;
    }

    Tag tag() {
        return tag;
    }

    int place() {
        return place;
    }
}
