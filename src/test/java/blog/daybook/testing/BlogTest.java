package blog.daybook.testing;

import blog.daybook.DaybookApplication;
import blog.daybook.accounts.Role;
import blog.daybook.changes.Change;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.database.TestPostgres;
import blog.daybook.platform.DataFolder;
import blog.daybook.site.Addresses;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import tools.jackson.databind.JsonNode;

/**
 * An empty blog in UTC behind real HTTP, with an admin and two authors. All such tests share one server. They run once
 * on H2 and once more on PostgreSQL.
 */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        classes = {DaybookApplication.class, BlogTest.Instruments.class})
@Tag("database")
public abstract class BlogTest {

    public static final String PASSWORD = "correct horse";
    public static final int READER_THREADS = 2;
    public static final int SMTP_PORT = Ports.free();

    private static final String QUICK_HASH = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);
    private static final AtomicInteger ADDRESSES = new AtomicInteger();

    @Autowired
    protected TestClock clock;

    @Autowired
    protected Statements statements;

    @Autowired
    protected JdbcClient jdbc;

    @Autowired
    protected DataFolder data;

    @Autowired
    protected SettingsStore settings;

    @Autowired
    private Addresses addresses;

    @Autowired
    private ContentWriteTemplate writes;

    @LocalServerPort
    private int port;

    /** Where the server really is, with any sub-path and no slash at the end. */
    protected String base;

    protected Visitor reader;
    protected Visitor admin;
    protected Visitor ada;
    protected Visitor bob;

    static {
        Awaitility.setDefaultTimeout(Duration.ofSeconds(30));
    }

    @DynamicPropertySource
    static void configure(DynamicPropertyRegistry properties) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "blog");
        String url = "postgresql".equals(System.getProperty("test.database")) ? TestPostgres.newDatabase() : "";
        properties.add("daybook.data", folder::toString);
        properties.add("daybook.admin-password", () -> PASSWORD);
        properties.add("daybook.trusted-proxies", () -> "127.0.0.1");
        properties.add("daybook.backups.daily", () -> false);
        properties.add("daybook.reader-threads", () -> READER_THREADS);
        properties.add("spring.datasource.url", () -> url);
        properties.add("spring.mail.host", () -> "127.0.0.1");
        properties.add("spring.mail.port", () -> SMTP_PORT);
    }

    @BeforeEach
    protected void startAfresh() {
        clock.set(TestClock.START);
        write(() -> {
            emptyTables();
            addAccount("admin", "Admin", Role.ADMIN);
            addAccount("ada", "Ada Lovelace", Role.AUTHOR);
            addAccount("bob", "Bob Brown", Role.AUTHOR);
        });
        base = "http://localhost:" + port + addresses.subPath();
        reader = stranger();
        admin = stranger().as("admin", PASSWORD);
        ada = stranger().as("ada", PASSWORD);
        bob = stranger().as("bob", PASSWORD);
    }

    /** A reader whom the rate limits take for a new client: the test is the trusted proxy that names their address. */
    protected Visitor stranger() {
        return new Visitor(base)
                .with("X-Forwarded-For", "2001:db8:0:" + Integer.toHexString(ADDRESSES.incrementAndGet()) + "::1");
    }

    /** A browser that has signed in on the page, and so has a session and sends no password. */
    protected Visitor signedIn(String username) {
        Visitor browser = stranger();
        browser.signIn(username, PASSWORD).expect(303);
        return browser;
    }

    /** Ada publishes a post through the API, with any further names and values, and gets its JSON. */
    protected JsonNode publish(String title, Object... fields) {
        Object[] all = Stream.concat(Stream.of("title", title, "content", "Some words."), Stream.of(fields))
                .toArray();
        return ada.json("POST", "/posts.json", all).expect(201).json();
    }

    /** A new reader comments through the API, and gets the comment's JSON. */
    protected JsonNode comment(JsonNode post, String body, Object... fields) {
        Object[] all = Stream.concat(Stream.of("commenter", "Grace", "body", body), Stream.of(fields))
                .toArray();
        return stranger()
                .json("POST", "/posts/" + id(post) + "/comments.json", all)
                .expect(201)
                .json();
    }

    protected static long id(JsonNode resource) {
        return resource.get("id").asLong();
    }

    /** The encoded path of a resource's url. */
    protected static String path(JsonNode resource) {
        return URI.create(resource.get("url").asString()).getRawPath();
    }

    protected void set(Setting setting, String value) {
        settings.change(Map.of(setting, value));
    }

    /** Changes the database behind the model's back, and has caches and indexes start over. */
    protected void write(Runnable sql) {
        writes.executeWithoutResult(changes -> {
            sql.run();
            changes.add(Change.Subject.EVERYTHING);
        });
    }

    private void emptyTables() {
        List<String> tables = jdbc.sql("""
                select lower(table_name) from information_schema.tables
                where lower(table_schema) = 'public'
                and lower(table_name) not in ('flyway_schema_history', 'change_counter', 'changes',  'authors')""").query(String.class).list();
        Stream.concat(tables.stream(), Stream.of("authors"))
                .forEach(table -> jdbc.sql("delete from " + table).update());
    }

    private void addAccount(String username, String name, Role role) {
        jdbc.sql("""
                insert into authors (username, display_name, slug, email, biography, role, password_hash, enabled, created_at)
                values (?, ?, ?, '', '', ?, ?, true, current_timestamp)""").params(username, name, username, role.name(), QUICK_HASH).update();
    }

    @TestConfiguration(proxyBeanMethods = false)
    static class Instruments {

        @Bean
        @Primary
        TestClock testClock() {
            return new TestClock();
        }

        @Bean
        static Statements statements() {
            return new Statements();
        }
    }
}
