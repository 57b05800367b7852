package blog.daybook.database.engine;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Settings for the maintenance of the database.
 *
 * @param migrate whether Daybook applies pending migrations when it starts; if false, it refuses to start
 * @param minFreeSpace the free space below which a blog on H2 takes no more writes
 */
@ConfigurationProperties("daybook.database")
public record DatabaseSettings(
        @DefaultValue("true") boolean migrate,
        @DefaultValue("16MB") DataSize minFreeSpace) {}
