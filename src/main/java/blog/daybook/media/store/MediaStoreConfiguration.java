package blog.daybook.media.store;

import blog.daybook.platform.DataFolder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Chooses the media store. It needs no database, so that the backup commands can use it by itself. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(S3Settings.class)
public class MediaStoreConfiguration {

    @Bean
    MediaStore mediaStore(S3Settings s3, DataFolder data) {
        return s3.bucket().isBlank() ? new FolderStore(data) : new S3Store(s3);
    }
}
