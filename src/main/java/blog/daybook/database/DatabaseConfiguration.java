package blog.daybook.database;

import blog.daybook.database.backup.BackedUpFiles;
import blog.daybook.database.backup.BackedUpFolder;
import blog.daybook.database.backup.BackupFolder;
import blog.daybook.database.backup.BackupSettings;
import blog.daybook.database.engine.DatabaseSettings;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.h2.H2Engine;
import blog.daybook.database.engine.h2.H2File;
import blog.daybook.database.engine.postgres.PostgresEngine;
import blog.daybook.database.migration.MigrationScripts;
import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationInitializer;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.unit.DataSize;
import org.springframework.web.context.WebApplicationContext;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({DataSourceProperties.class, DatabaseSettings.class, BackupSettings.class})
class DatabaseConfiguration {

    private static final DataSize LARGEST_H2_CACHE = DataSize.ofMegabytes(64);

    @Bean
    Engine engine(DataSourceProperties properties, DataFolder data, BackupFolder backups, ApplicationContext context) {
        String url = Objects.requireNonNullElse(properties.getUrl(), "").strip();
        if (url.isEmpty()) {
            return new H2Engine(
                    H2File.lock(data.folder(H2File.FOLDER)), h2CacheSize(context), backups::adviceOnRestoring);
        }
        if (url.startsWith("jdbc:postgresql:")) {
            return new PostgresEngine(url, properties.getUsername(), properties.getPassword());
        }
        throw new Failure("SPRING_DATASOURCE_URL must look like jdbc:postgresql://HOST:5432/DATABASE."
                + " Leave it unset to use H2 in the data folder, which DAYBOOK_DATA names.");
    }

    /** A server keeps its memory small. A command such as an import writes all over the indexes, and gets twice as much. */
    private static DataSize h2CacheSize(ApplicationContext context) {
        long share = Runtime.getRuntime().maxMemory() / (context instanceof WebApplicationContext ? 30 : 15);
        return DataSize.ofBytes(Math.min(share, LARGEST_H2_CACHE.toBytes()));
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Engine engine) {
        return engine.pool();
    }

    @Bean
    BackedUpFiles themeFiles(DataFolder data) {
        return new BackedUpFolder(data, "theme");
    }

    @Bean
    BackedUpFiles languageFiles(DataFolder data) {
        return new BackedUpFolder(data, "languages");
    }

    @Bean
    MigrationScripts migrationScripts() {
        return new MigrationScripts("classpath:db");
    }

    /** With this bean, Spring Boot makes no Flyway of its own, which would open the pool before the migration. */
    @Bean
    Flyway flyway(MigrationScripts scripts, Engine engine) {
        return scripts.flyway(engine.direct()).load();
    }

    /** Spring Boot starts everything that uses the database after a bean of this type. */
    @Bean
    FlywayMigrationInitializer migrationOnStart(
            Flyway flyway, Engine engine, Migrations migrations, BackupFolder backups, DatabaseSettings settings) {
        return new FlywayMigrationInitializer(flyway, unused -> {
            // An empty blog's daily backups would push out the good ones.
            if (engine instanceof H2Engine h2
                    && h2.isMissing()
                    && !backups.list().isEmpty()) {
                throw new Failure(
                        "The data folder has backups but no database. For an empty blog, run `daybook db reset`. "
                                + backups.adviceOnRestoring());
            }
            if (settings.migrate()) {
                migrations.migrate();
            } else {
                migrations.requireCurrent();
            }
        });
    }
}
