package blog.daybook.database;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * @param migrate whether starting applies pending migrations, or refuses them
 * @param minFreeSpace the free space below which a blog on H2 takes no more writes
 */
@ConfigurationProperties("daybook.database")
record DatabaseSettings(
        @DefaultValue("true") boolean migrate,
        @DefaultValue("16MB") DataSize minFreeSpace) {}
