package blog.daybook.search;

import blog.daybook.changes.ChangeLog.Position;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** An open Lucene index, which also stores the position in the change log that it has reached. */
record OpenIndex(WordAnalyzer words, IndexWriter writer, SearcherManager searchers) implements Closeable {

    private static final int BUFFER_MB = 8;

    /**
     * Opens the existing index and throws if it is damaged. If {@code empty} is true, it deletes the existing files
     * first.
     */
    static OpenIndex in(Path folder, WordAnalyzer words, boolean empty) throws IOException {
        // Lucene would map the files, which makes the process as large as its index. Unmapped files are closed if a
        // thread is interrupted while it reads them, and the index is then rebuilt.
        Directory directory = new NIOFSDirectory(folder);
        if (empty) {
            try (var lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
                lock.ensureValid();
                IOUtils.deleteFiles(
                        directory,
                        Arrays.stream(directory.listAll())
                                .filter(file -> !file.equals(IndexWriter.WRITE_LOCK_NAME))
                                .toList());
            }
        }
        IndexWriter writer = new IndexWriter(
                directory,
                new IndexWriterConfig(words).setRAMBufferSizeMB(BUFFER_MB).setCommitOnClose(false));
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
            for (LeafReaderContext segment : reader.leaves()) {
                segment.reader().checkIntegrity();
            }
            return new OpenIndex(words, writer, new SearcherManager(writer, null));
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(writer, directory);
            throw e;
        }
    }

    /** Returns null if the index is unfinished, or was built with other fields or another stemmer. */
    @Nullable
    Position position() {
        Map<String, String> notes = new HashMap<>();
        writer.getLiveCommitData().forEach(note -> notes.put(note.getKey(), note.getValue()));
        return rules().equals(notes.get("rules"))
                ? new Position(notes.getOrDefault("lineage", ""), Long.parseLong(notes.getOrDefault("number", "0")))
                : null;
    }

    void reached(Position position) {
        writer.setLiveCommitData(
                Map.of("rules", rules(), "lineage", position.lineage(), "number", String.valueOf(position.number()))
                        .entrySet());
    }

    void clear() throws IOException {
        writer.deleteAll();
        writer.setLiveCommitData(List.of());
    }

    private String rules() {
        return PostDocuments.VERSION + " " + words.stemmer();
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(searchers, writer, writer.getDirectory());
    }
}
