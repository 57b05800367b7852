package blog.daybook.database.backup;

import blog.daybook.database.backup.BackedUpFiles.Item;
import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A subfolder of the data folder that an admin fills by hand. */
public record BackedUpFolder(DataFolder data, String name) implements BackedUpFiles {

    @Override
    public List<Item> list() throws IOException {
        Path folder = data.folder(name());
        List<Item> items = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                String key = folder.relativize(file).toString().replace(java.io.File.separatorChar, '/');
                items.add(new Item(
                        key, Files.size(file), Files.getLastModifiedTime(file).toInstant()));
            }
        }
        return items;
    }

    @Override
    public InputStream open(String key) throws IOException {
        return Files.newInputStream(path(key));
    }

    @Override
    public void put(String key, Path file) throws IOException {
        Files.createDirectories(Disk.folderOf(path(key)));
        Disk.write(path(key), out -> Files.copy(file, out));
    }

    @Override
    public void delete(String key) throws IOException {
        Files.deleteIfExists(path(key));
    }

    private Path path(String key) {
        return data.folder(name()).resolve(key);
    }
}
