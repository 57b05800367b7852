package blog.daybook.media.store;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The bucket that holds the media. If none is named, media are kept in the data folder.
 *
 * @param endpoint empty for Amazon's own
 * @param accessKey empty to take the credentials that the AWS SDK finds by itself
 * @param prefix a folder within the bucket
 * @param pathStyle whether requests to the endpoint name the bucket in the path, rather than in the host name
 */
@ConfigurationProperties("daybook.s3")
record S3Settings(
        @DefaultValue("") String bucket,
        @DefaultValue("") String endpoint,
        @DefaultValue("us-east-1") String region,
        @DefaultValue("") String accessKey,
        @DefaultValue("") String secretKey,
        @DefaultValue("media") String prefix,
        @DefaultValue("true") boolean pathStyle) {

    @Override
    public String toString() {
        return "the bucket \"" + bucket + "\"" + (endpoint.isEmpty() ? "" : " at " + endpoint);
    }
}
