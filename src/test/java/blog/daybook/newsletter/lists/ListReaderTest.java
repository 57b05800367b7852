package blog.daybook.newsletter.lists;

import static blog.daybook.newsletter.subscribers.SubscriberStatus.ACTIVE;
import static blog.daybook.newsletter.subscribers.SubscriberStatus.BOUNCED;
import static blog.daybook.newsletter.subscribers.SubscriberStatus.COMPLAINED;
import static blog.daybook.newsletter.subscribers.SubscriberStatus.UNSUBSCRIBED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.newsletter.subscribers.ListedSubscriber;
import blog.daybook.newsletter.subscribers.SubscriberStatus;
import blog.daybook.testing.TestClock;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListReaderTest {

    @TempDir
    Path folder;

    private final Map<String, ListedSubscriber> read = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,email,subscribed_to_emails,deleted_at | 1,a@b.org,true,           | ACTIVE
            id,email,subscribed_to_emails,deleted_at | 1,a@b.org,FALSCH,         | UNSUBSCRIBED
            id,email,subscribed_to_emails,deleted_at | 1,a@b.org,true,2024-01-02 | UNSUBSCRIBED
            email,active_subscription,email_disabled | a@b.org,false,false       | ACTIVE
            email,active_subscription,email_disabled | a@b.org,true,TRUE         | UNSUBSCRIBED
            Email Address,OPTIN_TIME                 | a@b.org,                  | ACTIVE
            Email Address,UNSUB_TIME                 | a@b.org                   | UNSUBSCRIBED
            Email Address,CLEAN_TIME                 | a@b.org,                  | BOUNCED
            email,subscriber_type                    | a@b.org,premium           | ACTIVE
            email,subscriber_type                    | a@b.org,unactivated       | UNSUBSCRIBED
            email,subscriber_type                    | a@b.org,paused            | UNSUBSCRIBED
            email_address,type                       | a@b.org,removed           | UNSUBSCRIBED
            email_address,type                       | a@b.org,undeliverable     | BOUNCED
            email_address,type                       | a@b.org,complained        | COMPLAINED
            email_address,type                       | a@b.org,friend            | ACTIVE
            Name;Courriel;Status                     | Ada;a@b.org;Unsubscribed  | UNSUBSCRIBED
            Email,Email Marketing Status             | a@b.org,Unsubscribed      | UNSUBSCRIBED
            Invited by,E-Mail                        | c@d.org,mailto:a@b.org    | ACTIVE
            My readers                               | Ada,a@b.org,unsubscribed  | UNSUBSCRIBED
            My readers                               | "Byron, Ada" <a@b.org>    | ACTIVE
            """)
    void eachServiceSaysInItsOwnWayWhoMayBeMailed(String header, String row, SubscriberStatus status)
            throws IOException {
        assertThat(statusesIn(header + "\n" + row)).isEqualTo(Map.of("a@b.org", status));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            email,subscribed_to_emails  | a@b.org,maybe
            email,subscribed_to_emails  | a@b.org,
            email,status                | a@b.org,asleep
            email,expiry,email_disabled | a@b.org,2021
            email,name,email_disabled   | a@b.org,Byron,,true
            c@d.org                     | a@b.org,true,,true
            """)
    void aRowThatMightBeAnOptOutIsLeftOut(String header, String row) throws IOException {
        assertThat(statusesIn(header + "\n" + row)).doesNotContainKey("a@b.org");
        assertThat(notes).containsExactly("2 UNCLEAR_STATUS");
    }

    @Test
    void aStrayQuotationMarkCostsOneRow() throws IOException {
        assertThat(statusesIn("""
                        Owner,me@b.org
                        email,note
                        a@b.org,"two
                        lines"
                        b@b.org,"never closed
                        c@b.org,a 5" disk
                        d@b,"fine"
                        e@b.org,"never closed
                        f@b.org,""")).containsOnlyKeys("a@b.org", "c@b.org", "f@b.org");
        assertThat(notes).containsExactly("1 ABOVE_HEADER", "5 MALFORMED", "7 NO_ADDRESS", "8 MALFORMED");
    }

    @Test
    void joinedFilesEachKeepTheirColumns() throws IOException {
        assertThat(statusesIn("Email Address,TAGS\na@b.org,\nb@b.org,\nEmail Address,CLEAN_TIME\nb@b.org,"))
                .isEqualTo(Map.of("a@b.org", ACTIVE, "b@b.org", BOUNCED));
    }

    @Test
    void aPlainLineMayHoldSeveralAddresses() throws IOException {
        assertThat(statusesIn("a@b.org; Bo <b@b.org>; c@@b.org\n'd@b.org'"))
                .containsOnlyKeys("a@b.org", "b@b.org", "d@b.org");
        assertThat(notes).containsExactly("1 NO_ADDRESS");
    }

    @Test
    void theNameOfAFileCanMarkItsAddressesAsOptOuts() throws IOException {
        assertThat(statusesIn("export/nonsubscribed_members.csv", "Email Address,TAGS\na@b.org,".getBytes(UTF_8)))
                .isEqualTo(Map.of("a@b.org", UNSUBSCRIBED));
    }

    @Test
    void anAmbiguousDateIsNotGuessed() throws IOException {
        statusesIn("email,created_at\na@b.org,01/02/2024\nb@b.org,13.02.2024 10:30\nc@b.org,45335.5\n-----");

        assertThat(read.get("a@b.org").consentedAt()).isNull();
        assertThat(read.get("b@b.org").consentedAt()).isEqualTo("2024-02-13T10:30:00Z");
        assertThat(read.get("c@b.org").consentedAt()).isEqualTo("2024-02-13T12:00:00Z");
        assertThat(notes).containsExactly("2 UNCLEAR_DATE");
    }

    @Test
    void whatIsNoListIsRefused() {
        for (String text : List.of("", "Dear diary", "post_id,email\n1,a@b.org", "a@b.org,".repeat(130_000))) {
            assertThatThrownBy(() -> statusesIn(text)).isInstanceOf(UnreadableException.class);
        }
    }

    @Test
    void aListReadsTheSameHoweverASpreadsheetSavedIt() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Map<String, SubscriberStatus> expected = new HashMap<>();
            List<List<String>> table = new ArrayList<>();
            table.add(List.of("email", "name", "email_disabled", "type"));
            for (int row = random.nextInt(8); row >= 0; row--) {
                SubscriberStatus status = oneOf(random, ACTIVE, UNSUBSCRIBED, COMPLAINED);
                expected.put("reader" + row + "@example.org", status);
                table.add(List.of(
                        "reader" + row + "@example.org",
                        oneOf(random, "", "Zoë", "Byron, Ada; \"Countess\"", "two\nlines", "email", "x@example.org"),
                        String.valueOf(status == UNSUBSCRIBED),
                        status == COMPLAINED ? "complained" : "regular"));
            }

            assertThat(statusesIn("list.csv", saved(table, random)))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            assertThat(notes).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void damageToOtherRowsNeverMakesAnOptOutActive() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            String noise = Stream.generate(
                            () -> oneOf(random, "\"", ",", ";", "\n", "email", "true", "a@b.org", " ", "\0", "é"))
                    .limit(random.nextInt(30))
                    .collect(Collectors.joining());

            assertThat(statusesIn("email,email_disabled\nin@b.org,false\n" + noise + "\nout@b.org,true\n"))
                    .as("seed %d", seed)
                    .containsEntry("in@b.org", ACTIVE)
                    .doesNotContainEntry("out@b.org", ACTIVE);
        }
    }

    private static byte[] saved(List<List<String>> table, Random random) {
        String separator = oneOf(random, ",", ";", "\t", "|");
        String lineEnd = oneOf(random, "\n", "\r\n", "\r");
        String padding = oneOf(random, "", " ");
        boolean upperCase = random.nextBoolean();
        boolean quoteAll = random.nextBoolean();
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
        Collections.shuffle(order, random);
        StringBuilder text =
                new StringBuilder(oneOf(random, "", "Emails\n\n", "sep=" + separator + "\n", "Readers, 2024\n"));
        for (List<String> row : table) {
            text.append(order.stream()
                    .map(column -> upperCase ? row.get(column).toUpperCase(Locale.ROOT) : row.get(column))
                    .map(cell -> quoteAll || cell.matches("(?s).*[\",;\n].*")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell + padding)
                    .collect(Collectors.joining(separator, "", "\n")));
            text.append(oneOf(random, "", "", "\n", separator.repeat(3) + "\n"));
        }
        String encoding = oneOf(random, "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252");
        String mark = encoding.equals("UTF-8") ? oneOf(random, "", "\uFEFF") : "";
        return (mark + text).replace("\n", lineEnd).getBytes(Charset.forName(encoding));
    }

    @SafeVarargs
    private static <T> T oneOf(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Map<String, SubscriberStatus> statusesIn(String text) throws IOException {
        return statusesIn("list.csv", text.getBytes(UTF_8));
    }

    private Map<String, SubscriberStatus> statusesIn(String name, byte[] content) throws IOException {
        read.clear();
        notes.clear();
        new ListReader(
                        name,
                        TestClock.START,
                        listed -> read.merge(listed.email(), listed, ListedSubscriber::merge),
                        note -> notes.add(note.line() + " " + note.kind()))
                .read(Files.write(folder.resolve("list"), content));
        return read.values().stream().collect(Collectors.toMap(ListedSubscriber::email, ListedSubscriber::status));
    }
}
