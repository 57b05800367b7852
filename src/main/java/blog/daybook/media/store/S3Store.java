package blog.daybook.media.store;

import blog.daybook.media.processing.FileType;
import blog.daybook.platform.Failure;
import blog.daybook.platform.Refusal;
import com.rometools.rome.feed.rss.Item;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.AbstractResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** Media in an S3-compatible bucket, which stays private: readers get the files through the blog. */
final class S3Store implements MediaStore, AutoCloseable {

    /** Each download holds a connection to the store, whose buffers take about 50 KB of heap. */
    private static final int MOST_DOWNLOADS = 1000;

    private final Semaphore downloads = new Semaphore(MOST_DOWNLOADS);
    private final S3Settings settings;
    private final String bucket;
    private final String prefix;
    private final S3Client s3;

    S3Store(S3Settings settings) {
        String folder = settings.prefix().replaceAll("^/+|/+$", "");
        this.settings = settings;
        this.bucket = settings.bucket();
        this.prefix = folder.isEmpty() ? "" : folder + "/";
        this.s3 = connect(settings);
    }

    /** Amazon's newer checksums and chunked uploads are turned off, because many other stores do not support them. */
    private static S3Client connect(S3Settings settings) {
        S3ClientBuilder client = S3Client.builder()
                .region(Region.of(settings.region()))
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(Duration.ofSeconds(2))
                        .socketTimeout(Duration.ofSeconds(20)))
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .serviceConfiguration(service -> service.chunkedEncodingEnabled(false));
        if (!settings.endpoint().isEmpty()) {
            if (!settings.endpoint().matches("https?://[\\w.:\\[\\]/-]+")) {
                throw new Failure("DAYBOOK_S3_ENDPOINT must be an address such as https://s3.example.org.");
            }
            client.endpointOverride(URI.create(settings.endpoint())).forcePathStyle(settings.pathStyle());
        }
        if (settings.accessKey().isEmpty() != settings.secretKey().isEmpty()) {
            throw new Failure("Set both DAYBOOK_S3_ACCESS_KEY and DAYBOOK_S3_SECRET_KEY, or neither.");
        }
        if (!settings.accessKey().isEmpty()) {
            client.credentialsProvider(StaticCredentialsProvider.create(
                    AwsBasicCredentials.create(settings.accessKey(), settings.secretKey())));
        }
        return client.build();
    }

    @Override
    public Optional<Resource> find(String key) {
        return call(() -> {
            try {
                long length = s3.headObject(request -> request.bucket(bucket).key(prefix + key))
                        .contentLength();
                return Optional.of(new StoredObject(prefix + key, length));
            } catch (NoSuchKeyException e) {
                return Optional.empty();
            }
        });
    }

    @Override
    public List<Item> list() {
        return call(() ->
                s3
                        .listObjectsV2Paginator(
                                request -> request.bucket(bucket).prefix(prefix).delimiter("/"))
                        .contents()
                        .stream()
                        .filter(object -> !object.key().equals(prefix))
                        .map(object ->
                                new Item(object.key().substring(prefix.length()), object.size(), object.lastModified()))
                        .toList());
    }

    @Override
    public void put(String key, Path file) {
        String type = FileType.ofName(key).map(FileType::contentType).orElse("application/octet-stream");
        call(() ->
                s3.putObject(request -> request.bucket(bucket).key(prefix + key).contentType(type), file));
    }

    @Override
    public void delete(String key) {
        call(() -> s3.deleteObject(request -> request.bucket(bucket).key(prefix + key)));
    }

    @Override
    public void close() {
        s3.close();
    }

    private <T> T call(Supplier<T> request) {
        try {
            return request.get();
        } catch (SdkException e) {
            throw new StoreUnavailable(
                    "Cannot use " + settings + ": " + e.getMessage()
                            + ". Check the DAYBOOK_S3_ settings and that the store is up.",
                    e);
        }
    }

    private final class StoredObject extends AbstractResource {

        private final String key;
        private final long length;

        StoredObject(String key, long length) {
            this.key = key;
            this.length = length;
        }

        @Override
        public long contentLength() {
            return length;
        }

        @Override
        public String getDescription() {
            return key;
        }

        @Override
        public InputStream getInputStream() {
            return new Download(key, length);
        }
    }

    /** Requests the object only at the first read, starting at the position that has been skipped to. */
    private final class Download extends InputStream {

        private final String key;
        private final long length;
        private long position;
        private @Nullable ResponseInputStream<?> body;

        Download(String key, long length) {
            this.key = key;
            this.length = length;
        }

        @Override
        public long skip(long wanted) throws IOException {
            close();
            long skipped = Math.max(0, Math.min(wanted, length - position));
            position += skipped;
            return skipped;
        }

        @Override
        public int read() throws IOException {
            byte[] one = readNBytes(1);
            return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int most) throws IOException {
            if (position >= length) {
                return -1;
            }
            if (body == null) {
                body = start();
            }
            int count = body.read(buffer, offset, most);
            if (count < 0) {
                throw new EOFException("The store sent only part of " + key);
            }
            position += count;
            return count;
        }

        private ResponseInputStream<?> start() {
            if (!downloads.tryAcquire()) {
                throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "error.busy.text", 0);
            }
            try {
                return call(() ->
                        s3.getObject(request -> request.bucket(bucket).key(key).range("bytes=" + position + "-")));
            } catch (RuntimeException e) {
                downloads.release();
                throw e;
            }
        }

        /**
         * An unfinished download is aborted, because closing it may download the rest in order to reuse the connection.
         */
        @Override
        public void close() throws IOException {
            ResponseInputStream<?> open = body;
            if (open == null) {
                return;
            }
            body = null;
            downloads.release();
            if (position < length) {
                open.abort();
            } else {
                open.close();
            }
        }
    }
}
