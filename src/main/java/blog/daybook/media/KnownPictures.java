package blog.daybook.media;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.markup.Pictures;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells the renderer and the covers about the library's images, mostly from memory. */
@Component
public class KnownPictures implements Pictures {

    private static final int REMEMBERED = 5_000;

    private final MediaFiles files;
    private final ApplicationEventPublisher events;
    private volatile Cache<String, Optional<Picture>> known = emptyCache();

    KnownPictures(MediaFiles files, ApplicationEventPublisher events) {
        this.files = files;
        this.events = events;
    }

    @Override
    public Optional<Picture> at(String path) {
        if (!path.startsWith(MediaFile.PREFIX)) {
            return Optional.empty();
        }
        Optional<Picture> picture = known.get(
                path.substring(MediaFile.PREFIX.length()),
                name -> files.findByName(name).filter(MediaFile::isImage).map(MediaFile::picture));
        if (picture.isEmpty()) {
            events.publishEvent(new MissingPicture());
        }
        return picture;
    }

    /** Loads several pictures in one query, for a list that is about to ask for each of them. */
    @SuppressWarnings("CheckReturnValue") // Filling the cache is the point.
    public void lookUp(List<String> paths) {
        List<String> wanted = paths.stream()
                .filter(path -> path.startsWith(MediaFile.PREFIX))
                .map(path -> path.substring(MediaFile.PREFIX.length()))
                .toList();
        known.getAll(wanted, names -> {
            Map<String, Optional<Picture>> found = new HashMap<>();
            names.forEach(name -> found.put(name, Optional.empty()));
            files.findByNameIn(names).stream()
                    .filter(MediaFile::isImage)
                    .forEach(file -> found.put(file.name(), Optional.of(file.picture())));
            return found;
        });
    }

    /** A new cache, because clearing the old one would miss a look-up that is still under way. */
    @EventListener
    @Order(Change.BEFORE_PAGES)
    void forget(Change change) {
        if (change.concerns(Subject.MEDIA)) {
            known = emptyCache();
        }
    }

    private static Cache<String, Optional<Picture>> emptyCache() {
        return Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .executor(Runnable::run)
                .build();
    }
}
