package blog.daybook.posts;

import static blog.daybook.posts.Fixtures.NOW;
import static blog.daybook.posts.Revision.Cause.AUTOSAVE;
import static blog.daybook.posts.Revision.Cause.PENDING;
import static blog.daybook.posts.Revision.Cause.SAVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class RevisionTest {

    private final Post post = Fixtures.draft();

    @Test
    void theAutosavesOfOneEditorShareARevisionForTenMinutes() {
        Revision first = revision(AUTOSAVE, "one", "Some words", 0);

        first.absorb(revision(AUTOSAVE, "one", "Some more words", 9));

        assertThat(first.edit().content()).isEqualTo("Some more words");
        assertThat(first.absorbs(revision(AUTOSAVE, "one", "Still more words", 10)))
                .isFalse();
        assertThat(first.absorbs(revision(AUTOSAVE, "two", "Still more words", 9)))
                .isFalse();
    }

    @Test
    void anAutosaveThatDeletesMostOfTheTextCannotOverwriteIt() {
        Revision first = revision(AUTOSAVE, "one", "A long and careful text", 0);

        assertThatIllegalArgumentException().isThrownBy(() -> first.absorb(revision(AUTOSAVE, "one", "Oops", 1)));
    }

    @Test
    void aSaveConfirmsTheSameTextAndIsNeverOverwritten() {
        Revision save = revision(SAVE, "one", "Words", 1);

        assertThat(revision(AUTOSAVE, "one", "Words", 0).isConfirmedBy(save)).isTrue();
        assertThat(revision(AUTOSAVE, "one", "Other words", 0).isConfirmedBy(save))
                .isFalse();
        assertThat(save.absorbs(revision(SAVE, "one", "More words", 2))).isFalse();
    }

    @Test
    void aPendingRevisionStopsWaitingOnce() {
        Revision pending = revision(PENDING, "one", "Words", 0);

        pending.stopWaiting();

        assertThatIllegalStateException().isThrownBy(pending::stopWaiting);
    }

    @Test
    void aPostTakesOnlyItsOwnRevisions() {
        Revision revision = revision(SAVE, "one", "Words", 0);

        assertThatIllegalArgumentException().isThrownBy(() -> Fixtures.draft().addRevision(revision));
    }

    private Revision revision(Revision.Cause cause, String editor, String content, int minute) {
        return new Revision(
                post, post.author(), cause, editor, Fixtures.text("A title", content), NOW.plusSeconds(60L * minute));
    }
}
