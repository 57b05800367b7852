package blog.daybook.writing;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.jobs.RepeatingJobHandler;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.transfer.exporting.ExportedPosts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.databind.JsonNode;

class ModerationTest extends BlogTest {

    @Autowired
    @Qualifier("commentEraser")
    private RepeatingJobHandler eraser;

    @Autowired
    private ExportedPosts exported;

    @Autowired
    private WaitingComments waiting;

    @Autowired
    private AccountDetailsService accounts;

    private JsonNode post;
    private String comments;

    @BeforeEach
    void publishAPost() {
        post = publish("On tea");
        comments = "/posts/" + id(post) + "/comments";
    }

    @Test
    void theButtonsOfARowActOnThatRowAlone() {
        set(Setting.COMMENT_POLICY, "moderated");
        long first = id(comment(post, "First"));
        long second = id(comment(post, "Second"));
        Reply queue = ada.get("/admin/comments");
        assertThat(queue.texts(".queue > li:first-child .button"))
                .containsExactly("Reply", "Approve", "Spam", "Delete");

        String action = queue.html().select(".queue button").attr("formaction");
        Reply done = ada.submit(action, "verdict", "APPROVE", "ids", first, "status", "PENDING", "page", 2);

        assertThat(ada.follow(done).expect(200).texts(".queue .prose")).containsExactly("First");
        reader.get(comments + "/" + second + ".json").expect(200);
    }

    @Test
    void replyingApprovesUnlessTheReplyIsRefused() {
        set(Setting.COMMENT_POLICY, "moderated");
        String form = "/admin/comments/" + id(comment(post, "A question")) + "/reply";
        assertThat(ada.get(form).texts("main button")).containsExactly("Approve and reply");

        assertThat(ada.submit(form, "body", " ").expect(422).texts(".error")).containsExactly("Write a comment.");
        assertThat(reader.get(path(post)).texts(".comment .prose")).isEmpty();
        ada.submit(form, "body", "An answer").expect(303);
        assertThat(reader.get(path(post)).texts(".thread .thread .prose")).containsExactly("An answer");
    }

    @Test
    void aDeletedCommentShowsOnlyAmongTheDeletedUntilItIsErased() throws Exception {
        long id = id(comment(post, "Regrettable"));
        ada.json("DELETE", comments + "/" + id + ".json").expect(204);
        ada.json("DELETE", comments + "/" + id + ".json").expect(404);
        decide("APPROVE", List.of(id));

        for (String page : List.of(
                path(post),
                comments + ".json",
                "/comments/feed.xml",
                "/admin/posts/" + id(post),
                "/admin/comments?status=APPROVED")) {
            assertThat(admin.get(page).expect(200).text()).as(page).doesNotContain("Regrettable");
        }
        assertThat(reader.get("/posts/" + id(post) + ".json")
                        .json()
                        .get("comments_count")
                        .asInt())
                .isZero();
        List<ExportedPosts.ExportedComment> inExports = new ArrayList<>();
        exported.forEach(each -> inExports.addAll(each.comments()));
        assertThat(inExports).isEmpty();
        assertThat(bob.get("/admin/comments?status=DELETED").texts(".queue .prose"))
                .isEmpty();
        bob.submit("/admin/comments/" + id, "verdict", "RESTORE").expect(403);

        clock.advance(Duration.ofDays(30).minusSeconds(1));
        eraser.run();
        assertThat(ada.get("/admin/comments?status=DELETED").texts(".queue .prose"))
                .containsExactly("Regrettable");
        clock.advance(Duration.ofSeconds(1));
        eraser.run();
        assertThat(jdbc.sql("select id from comments").query().listOfRows()).isEmpty();
    }

    @Test
    void aRestoredCommentHasItsEarlierStatus() {
        set(Setting.COMMENT_POLICY, "moderated");
        List<Long> ids = List.of(id(comment(post, "Waiting")));
        decide("DELETE", ids);
        decide("RESTORE", ids);
        assertThat(ada.get("/admin/comments").texts(".queue .prose")).containsExactly("Waiting");
        assertThat(reader.get(comments + ".json").json()).isEmpty();
    }

    @Test
    @Tag("slow")
    void afterAnyDeletingRestoringAndErasingAReplyIsUnderItsNearestAncestor() throws Exception {
        Random random = new Random(7);
        List<Long> ids = new ArrayList<>();
        Map<Long, Long> parents = new HashMap<>();
        for (int index = 0; index < 14; index++) {
            Long parent = index == 0 ? null : ids.get(Math.max(0, index - 1 - random.nextInt(2)));
            ids.add(id(comment(post, "Comment " + index, "parent_id", parent)));
            parents.put(ids.get(index), parent);
        }
        Map<Long, Integer> deletedInRound = new HashMap<>();
        for (int round = 0; round < 20; round++) {
            int now = round;
            List<Long> chosen = random.ints(4, 0, ids.size()).mapToObj(ids::get).toList();
            if (random.nextInt(5) < 2) {
                decide("DELETE", chosen);
                chosen.forEach(id -> deletedInRound.putIfAbsent(id, now));
            } else {
                decide("RESTORE", chosen);
                chosen.forEach(id -> deletedInRound.computeIfPresent(id, (key, then) -> now - then < 3 ? null : then));
            }
            clock.advance(Duration.ofDays(10));
            eraser.run();

            assertThat(reader.get(comments + ".json").json())
                    .hasSize(ids.size() - deletedInRound.size())
                    .allSatisfy(shown -> {
                        Long expected = parents.get(id(shown));
                        while (deletedInRound.containsKey(expected)) {
                            expected = parents.get(expected);
                        }
                        assertThat(shown.get("parent_id").toString()).isEqualTo(String.valueOf(expected));
                    });
        }
    }

    @Test
    void deskPagesGetTheNumberOfCommentsThatWaitForTheirUser() {
        set(Setting.COMMENT_POLICY, "moderated");
        long first = id(comment(post, "First"));
        comment(post, "Second");
        assertThat(List.of(waitingFor("ada"), waitingFor("admin"), waitingFor("bob")))
                .containsExactly(2L, 2L, 0L);
        decide("DELETE", List.of(first));
        assertThat(waitingFor("ada")).isEqualTo(1L);
    }

    private Object waitingFor(String username) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setUserPrincipal(new TestingAuthenticationToken(
                accounts.loadUserByUsername(username).signedIn(), ""));
        ModelAndView page = new ModelAndView("desk/posts");
        waiting.postHandle(request, new MockHttpServletResponse(), this, page);
        return page.getModel().get("waitingComments");
    }

    private void decide(String verdict, List<Long> ids) {
        ada.submit("/admin/comments", "verdict", verdict, "ids", StringUtils.collectionToCommaDelimitedString(ids))
                .expect(303);
    }
}
