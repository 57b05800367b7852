package blog.daybook.database.engine;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
  * How the database is looked after.
 *
 * @param migrate whether starting applies pending migrations, or refuses them
 * @param minFreeSpace the free space below which a blog on H2 takes no more writes
 */
@ConfigurationProperties("daybook.database")
public record DatabaseSettings(
        @DefaultValue("true") boolean migrate,
        @DefaultValue("16MB") DataSize minFreeSpace) {}
