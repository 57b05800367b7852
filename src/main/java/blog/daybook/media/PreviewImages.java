package blog.daybook.media;

import blog.daybook.media.processing.UploadProcessor;
import blog.daybook.media.store.MediaStore;
import blog.daybook.media.store.StoreUnavailable;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;

/** Chooses the size of an image that link previews get. Chat apps show none that is too heavy. */
@Component
public class PreviewImages {

    private static final Logger LOG = LoggerFactory.getLogger(PreviewImages.class);

    public static final long MAX_BYTES = UploadProcessor.MAX_PREVIEW_BYTES;

    private final KnownPictures pictures;
    private final MediaFiles files;
    private final MediaStore store;

    /** Entries expire so that a choice made while the store was away does not last. */
    private final Cache<String, String> chosen = Caffeine.newBuilder()
            .maximumSize(5_000)
            .expireAfterWrite(Duration.ofHours(1))
            .executor(Runnable::run)
            .build();

    PreviewImages(KnownPictures pictures, MediaFiles files, MediaStore store) {
        this.pictures = pictures;
        this.files = files;
        this.store = store;
    }

    /** The path of the widest size that fits, or else of the narrowest. An address outside the library stays as it is. */
    public String pathFor(String address) {
        if (pictures.at(address).isEmpty()) {
            return address;
        }
        return chosen.get(
                address,
                path -> files.findByName(path.substring(MediaFile.PREFIX.length()))
                        .filter(file -> file.bytes() >= MAX_BYTES)
                        .map(this::widestThatFits)
                        .orElse(path));
    }

    private String widestThatFits(MediaFile file) {
        List<String> copies = file.copies();
        try {
            for (int index = copies.size() - 1; index > 0; index--) {
                Optional<Resource> copy = store.find(copies.get(index));
                if (copy.isPresent() && copy.get().contentLength() < MAX_BYTES) {
                    return MediaFile.PREFIX + copies.get(index);
                }
            }
        } catch (IOException | StoreUnavailable e) {
            LOG.warn("Link previews get the narrowest copy of {}: {}", file.name(), e.getMessage());
        }
        return file.smallestPath();
    }
}
