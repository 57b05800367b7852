package blog.daybook.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.domain.PageRequest;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class SearchTest extends BlogTest {

    @Autowired
    private Indexer indexer;

    @Test
    void titlesRankFirstAndTagsAndPagesAreFound() {
        publish("Mentions it often", "content", "harbour harbour harbour harbour");
        publish("A walk along the old harbour wall on a grey day");
        publish("Only tagged", "tags", List.of("Harbour"));
        publish("About me", "kind", "page", "content", "I live by a harbour.");
        publish("Something else");

        assertThat(titles("harbour")).hasSize(4).first().asString().startsWith("A walk");
    }

    @Test
    void wordsAreFoundByStemWithoutAccentsAsPhrasesAndByTheirBeginning() {
        publish("Morning", "content", "She was running to the cafe\u0301 by the river.");
        publish("Evening", "content", "The river by the CAFÉ. Straße.");

        assertThat(titles("runs")).containsExactly("Morning");
        assertThat(titles("cafe")).hasSize(2);
        assertThat(titles("strasse")).containsExactly("Evening");
        assertThat(titles("\"by the river\"")).containsExactly("Morning");
        assertThat(titles("river runni")).containsExactly("Morning");
        assertThat(titles("runni river")).isEmpty();
    }

    @Test
    void stemmingFollowsTheBlogsLanguage() {
        publish("Ein Spaziergang", "content", "Zwischen alten Häusern.");
        assertThat(titles("haus zwischen")).isEmpty();

        set(Setting.LANGUAGE, "de");

        assertThat(titles("haus zwischen")).containsExactly("Ein Spaziergang");
    }

    @Test
    void chineseJapaneseKoreanAndProgrammingLanguagesAreFound() {
        publish("中文", "content", "今天迁移了数据库，用的是Java。");
        publish("日本語", "content", "東京でラーメンを食べました。");
        publish("한국어", "content", "서울에서 커피를 마셨다.");
        Stream.of("C", "C++", "C#").forEach(language -> publish("Written in " + language));

        Map.of(
                        "库",
                        "中文",
                        "数据库",
                        "中文",
                        "数据库迁移",
                        "中文",
                        "java数据",
                        "中文",
                        "ﾗｰﾒﾝ",
                        "日本語",
                        "커피",
                        "한국어",
                        "c",
                        "Written in C",
                        "c++",
                        "Written in C++",
                        "C#",
                        "Written in C#")
                .forEach((query, title) -> assertThat(titles(query)).as(query).containsExactly(title));
        assertThat(titles("库数")).isEmpty();
        assertThat(search("数据库").texts("mark")).containsExactly("数据库");
    }

    @Test
    void snippetsAreMarkedEscapedAndPaged() {
        IntStream.range(0, 12)
                .forEach(number -> publish(
                        "<i>Kettle</i> " + number, "content", "filler ".repeat(3000) + "`<script>` kettles & more"));

        Reply first = search("kettle");

        assertThat(first.texts(".found")).containsExactly("12 results");
        assertThat(first.html().select(".card i, .card script")).isEmpty();
        assertThat(first.html().selectFirst(".card .prose").html())
                .startsWith("…")
                .contains("&lt;script&gt; <mark>kettles</mark> &amp; more");
        assertThat(reader.get(first.html().select("[rel=next]").attr("href")).texts(".card h2 mark"))
                .containsExactly("Kettle", "Kettle");
    }

    @Test
    void whatIsNotPublicIsNeitherFoundNorCountedNorSuggested() {
        publish("Draft post", "content", "zeppelin", "status", "draft");
        publish("Later post", "content", "zeppelin", "published_at", "2025-06-16");
        JsonNode deleted = publish("Deleted post", "content", "zeppelin");
        publish("Public post", "content", "lighthouse keeper");
        ada.json("DELETE", "/posts/" + id(deleted) + ".json");

        assertThat(search("zeppelin").texts(".found, .card")).isEmpty();
        assertThat(search("zepelin").text()).doesNotContain("zeppelin");
        assertThat(search("lihgthouse keeper").texts(".empty a")).startsWith("lighthouse keeper");
        clock.advance(Duration.ofDays(1));
        assertThat(titles("zeppelin")).containsExactly("Later post");
    }

    @Test
    void anEditIsFoundAndTheOldTextIsNot() {
        JsonNode post = publish("Changing post", "content", "walrus");
        assertThat(titles("walrus")).hasSize(1);

        ada.json("PATCH", "/posts/" + id(post) + ".json", "content", "narwhal");

        assertThat(titles("narwhal")).hasSize(1);
        assertThat(titles("walrus")).isEmpty();
    }

    @Test
    void noQueryGivesAnError() {
        publish("Some post 数据库");
        Random random = new Random(4);
        List<String> pieces = List.of(
                "\"", "*", "?", "(", "]", "\\", ":", "~", " ", "AND", "some", "-", "数", "据", "🌊", "\u0000", "%", "1.2",
                "ſ", "\u0301", "“", "ﷺ");
        Stream<String> generated = Stream.generate(() -> random.ints(random.nextInt(40), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .limit(100);
        String distinctHan = IntStream.range(0, 300)
                .mapToObj(index -> Character.toString(0x4E00 + index))
                .collect(Collectors.joining());

        Stream.concat(generated, Stream.of(distinctHan, "ﷺ".repeat(300), "x".repeat(300), "a1 ".repeat(100)))
                .forEach(this::search);
        Reply tooLong = reader.get("/search?q=" + "x".repeat(301)).expect(422);
        assertThat(tooLong.texts(".problems")).singleElement().asString().contains("300");
        assertThat(tooLong.html().select("[name=q]").val()).hasSize(301);
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "stale", "corrupt"})
    void anUnusableIndexIsRebuilt(String fault) throws IOException {
        publish("Before the fault", "content", "albatross");
        assertThat(titles("albatross")).hasSize(1);
        indexer.stop();
        publish("During the fault", "content", "albatross");
        Path folder = data.folder("index");
        switch (fault) {
            case "missing" -> FileSystemUtils.deleteRecursively(folder);
            case "stale" -> jdbc.sql("delete from changes").update();
            default -> {
                for (File file : folder.toFile()
                        .listFiles(each -> each.length() > 0 && !each.getName().startsWith("segments"))) {
                    byte[] bytes = Files.readAllBytes(file.toPath());
                    bytes[bytes.length / 2] ^= 1;
                    Files.write(file.toPath(), bytes);
                }
            }
        }

        indexer.start();

        await().untilAsserted(() -> assertThat(titles("albatross")).hasSize(2));
    }

    @Test
    void anIndexThatAnInterruptHasClosedIsRebuilt(@Autowired Search search) {
        publish("Before the fault", "content", "albatross");
        assertThat(titles("albatross")).hasSize(1);

        Thread.currentThread().interrupt();
        try {
            assertThat(search.find("albatross", PageRequest.ofSize(10)).incomplete())
                    .isTrue();
        } finally {
            Thread.interrupted();
        }

        assertThat(titles("albatross")).hasSize(1);
    }

    private List<String> titles(String query) {
        return search(query).texts(".card h2");
    }

    private Reply search(String query) {
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(10)).until(() -> !indexer.isBehind());
        return reader.get("/search?q=" + URLEncoder.encode(query, UTF_8)).expect(200);
    }
}
