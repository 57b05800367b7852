package blog.daybook.media.store;

import blog.daybook.database.backup.BackedUpFiles.Item;
import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Disk;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

/** Media in a local or shared folder. A file appears whole or not at all. */
final class FolderStore implements MediaStore {

    private static final Pattern KEY = Pattern.compile("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*");

    private final DataFolder data;

    FolderStore(DataFolder data) {
        this.data = data;
    }

    @Override
    public Optional<Resource> find(String key) {
        return Optional.of(fileOf(key)).filter(Files::isRegularFile).map(FileSystemResource::new);
    }

    @Override
    public List<Item> list() throws IOException {
        try (Stream<Path> files = Files.list(data.folder(name()))) {
            return files.map(Path::toFile)
                    .filter(file -> file.isFile() && KEY.matcher(file.getName()).matches())
                    .map(file -> new Item(file.getName(), file.length(), Instant.ofEpochMilli(file.lastModified())))
                    .toList();
        }
    }

    @Override
    public void put(String key, Path file) throws IOException {
        data.folder(name());
        Disk.write(fileOf(key), out -> Files.copy(file, out));
    }

    @Override
    public void delete(String key) throws IOException {
        Files.deleteIfExists(fileOf(key));
    }

    private Path fileOf(String key) {
        if (!KEY.matcher(key).matches()) {
            throw new Failure("\"" + key + "\" cannot be the name of a media file.");
        }
        return data.root().resolve(name()).resolve(key);
    }
}
