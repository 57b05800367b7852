package blog.daybook.media.store;

import blog.daybook.platform.DataFolder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Needs no database, so that the commands for backups can import it alone. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(S3Settings.class)
public class MediaStoreConfiguration {

    @Bean
    MediaStore mediaStore(S3Settings s3, DataFolder data) {
        return s3.bucket().isBlank() ? new FolderStore(data) : new S3Store(s3);
    }
}
