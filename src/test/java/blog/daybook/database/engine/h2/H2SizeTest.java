package blog.daybook.database.engine.h2;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.SampleRows;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class H2SizeTest {

    private static final int COMMENTS = 10_000;
    private static final int COMMITS_A_SECOND = 200;

    @Test
    void theFileStaysNearTheSizeOfItsData(@TempDir Path folder) throws IOException {
        Installation blog = Installation.on(On.H2, folder).filled();
        Path file = folder.resolve("database/daybook.mv.db");

        long largest = blog.using(beans -> largestSizeWhileCommenting((H2Engine) beans.getBean(Engine.class)));

        long data = blog.rows().get("comments").stream()
                .mapToLong(row -> row.replaceAll("\\w+=", "").length())
                .sum();
        assertThat(largest).isLessThan(10 * data);
        assertThat(Files.size(file)).isLessThan(3 * data);
    }

    @Test
    void aFileThatHasDoubledIsCompressedAtTheStopThoughMostOfItIsInUse(@TempDir Path folder) throws IOException {
        Installation blog = Installation.on(On.H2, folder).filled();
        String text = "The tide came in, and the tide went out. ".repeat(200);

        long whileOpen = blog.using(beans -> {
            Engine engine = beans.getBean(Engine.class);
            new JdbcTemplate(engine.direct())
                    .update("insert into settings (name, content) select 'n' || x, ? from system_range(1, 1000)", text);
            return engine.bytesUsed();
        });

        assertThat(whileOpen).isBetween(1000L * text.length(), 2000L * text.length());
        assertThat(Files.size(folder.resolve("database/daybook.mv.db"))).isLessThan(whileOpen / 10);
        assertThat(blog.rows().get("settings"))
                .filteredOn(row -> row.contains(text))
                .hasSize(1000);
    }

    /** Each comment is a commit of its own, and housekeeping has its turn as often as on a very busy blog. */
    private static long largestSizeWhileCommenting(H2Engine engine) throws SQLException {
        long largest = 0;
        try (Connection connection = engine.direct().getConnection()) {
            connection.setAutoCommit(false);
            JdbcTemplate jdbc = DirectConnections.on(connection);
            Table comments = engine.tables(connection).stream()
                    .filter(table -> table.name().equals("comments"))
                    .findFirst()
                    .orElseThrow();
            for (int number = 1; number <= COMMENTS; number++) {
                SampleRows.insert(jdbc, comments, 4 + number % 100);
                jdbc.update("update posts set comments_count = ? where id = 3", number);
                connection.commit();
                if (number % COMMITS_A_SECOND == 0) {
                    engine.compact();
                }
                largest = Math.max(largest, engine.bytesUsed());
            }
        }
        return largest;
    }
}
