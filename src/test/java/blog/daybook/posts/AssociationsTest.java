package blog.daybook.posts;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import jakarta.persistence.Persistence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class AssociationsTest extends BlogTest {

    @Test
    void addingACommentOrARevisionDoesNotLoadThoseThatThePostHas(@Autowired Posts posts) {
        JsonNode published = publish("A busy post");
        comment(published, "The first comment");

        write(() -> {
            Post post = posts.findById(id(published)).orElseThrow();
            Fixtures.comment(post, null, "The second comment");
            post.addRevision(new Revision(post, post.author(), Revision.Cause.SAVE, null, post.edit(), Fixtures.NOW));
            posts.flush();

            assertThat(Persistence.getPersistenceUtil().isLoaded(post, "comments"))
                    .isFalse();
            assertThat(Persistence.getPersistenceUtil().isLoaded(post, "revisions"))
                    .isFalse();
        });

        assertThat(List.of("comments", "revisions"))
                .allSatisfy(table -> assertThat(jdbc.sql("select count(*) from " + table)
                                .query(Long.class)
                                .single())
                        .isEqualTo(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/admin/media", "/admin/comments"})
    void aPageBeyondWhatJpaCanSkipIsNotFound(String list) {
        ada.get(list + "?page=" + Integer.MAX_VALUE).expect(404);
    }
}
