package blog.daybook.database;

import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;

/** What differs between H2 and PostgreSQL. */
sealed interface Engine permits H2Engine, PostgresEngine {

    static Engine of(DataSourceProperties properties, DataFolder data) {
        String url = properties.getUrl();
        if (url == null || url.isBlank()) {
            return new H2Engine(data.folder("database").resolve("daybook"));
        }
        if (url.strip().startsWith("jdbc:postgresql:")) {
            return new PostgresEngine(url.strip(), properties.getUsername(), properties.getPassword());
        }
        throw new Failure("SPRING_DATASOURCE_URL must look like jdbc:postgresql://HOST:5432/DATABASE."
                + " Leave it unset to use H2 in the data folder, which DAYBOOK_DATA names.");
    }

    /** A pool that is not started yet. If it cannot start, it throws a {@link Failure}. */
    HikariDataSource pool();
}
