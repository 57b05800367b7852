package blog.daybook.posts;

import static blog.daybook.posts.Fixtures.NOW;
import static blog.daybook.posts.Fixtures.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import blog.daybook.accounts.Role;
import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.Forbidden;
import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagLink;
import blog.daybook.posts.tags.TagName;
import blog.daybook.text.Slug;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PostTest {

    private static final Instant LATER = NOW.plusSeconds(3600);

    private final Post post = Fixtures.draft();

    @Test
    void aNewPostIsADraftUnderItsAuthorsName() {
        assertThat(post.status(LATER)).isEqualTo(Status.DRAFT);
        assertThat(post.card(NOW).name()).isEqualTo("Ada");
        assertThat(post.path()).isNull();
    }

    @Test
    void aScheduledPostBecomesPublicAtItsDate() {
        post.publishAt(LATER);

        assertThat(post.status(LATER.minusMillis(1))).isEqualTo(Status.SCHEDULED);
        assertThat(post.status(LATER)).isEqualTo(Status.PUBLISHED);
    }

    @Test
    void aDraftWithAnIntendedDateStaysADraft() {
        post.publishAt(NOW);
        post.keepAsDraft(NOW);

        assertThat(post.status(LATER)).isEqualTo(Status.DRAFT);
    }

    @Test
    void aPostComesBackFromTheTrashAsItWas() {
        post.publishAt(NOW);
        post.trash(NOW);
        assertThat(post.status(LATER)).isEqualTo(Status.TRASHED);
        assertThatIllegalStateException().isThrownBy(() -> post.trash(LATER));

        post.restore();
        assertThat(post.status(LATER)).isEqualTo(Status.PUBLISHED);
    }

    @Test
    void publishingDoesNotTakeAPostOutOfTheTrash() {
        post.trash(NOW);
        post.publishAt(NOW);

        assertThat(post.status(LATER)).isEqualTo(Status.TRASHED);
    }

    @Test
    void onlyAPublishedPostCanBeListedEarlyAndSavingKeepsItListed() {
        assertThatIllegalStateException().isThrownBy(() -> post.listEarlyFrom(NOW));

        post.publishAt(LATER);
        post.listEarlyFrom(NOW);
        post.publishAt(LATER);
        assertThat(post.status(NOW)).isEqualTo(Status.PUBLISHED);
    }

    @Test
    void aPostNeverLosesItsAddress() {
        post.placeAt("hello", "/2025/06/15/hello/");

        assertThatIllegalArgumentException().isThrownBy(() -> post.placeAt("hello", null));
    }

    @Test
    void tagsKeepTheirOrderAndReadersSeeNoHiddenOne() {
        Tag java = tag("Java");
        Tag hidden = new Tag(new TagName("Internal"), new Slug("internal"), true);
        Tag spring = tag("Spring");
        post.tagWith(List.of(java, tag("Old")));

        post.tagWith(List.of(spring, hidden, java));

        assertThat(post.tags()).containsExactly(spring, hidden, java);
        assertThat(post.card(NOW).tags()).extracting(TagLink::name).containsExactly("Spring", "Java");
    }

    @Test
    void anEditorConflictsWithTheSavesOfOthersButNotWithItsOwn() {
        post.markSaved(save("first", 1), NOW);

        assertThat(post.lastSave().conflictsWith(save("first", 2))).isFalse();
        assertThat(post.lastSave().conflictsWith(save("second", 1))).isTrue();
        assertThat(post.lastSave().conflictsWith(EditBasis.NONE)).isFalse();
        assertThat(post.lastSave().supersedes(save("first", 1))).isTrue();
        assertThat(post.lastSave().supersedes(save("first", 2))).isFalse();
    }

    @Test
    void onlyItsAuthorAndAdminsManageAPost() {
        assertThat(post.isManagedBy(new SignedIn(1, "ada", "Ada", Role.AUTHOR))).isTrue();
        assertThat(post.isManagedBy(new SignedIn(2, "root", "Root", Role.ADMIN)))
                .isTrue();
        assertThat(post.isManagedBy(null)).isFalse();
        assertThatExceptionOfType(Forbidden.class)
                .isThrownBy(() -> post.requireManagedBy(new SignedIn(3, "bob", "Bob", Role.AUTHOR)));
    }

    @Test
    void aNewPreviewLinkReplacesTheOldOne() {
        post.sharePreview();
        String first = post.previewToken();
        post.sharePreview();
        assertThat(post.previewToken()).isNotBlank().isNotEqualTo(first);

        post.revokePreview();
        assertThat(post.previewToken()).isNull();
    }

    private static EditBasis save(String editor, int sequence) {
        return new EditBasis(0, new EditBasis.Save(editor, sequence), null);
    }
}
