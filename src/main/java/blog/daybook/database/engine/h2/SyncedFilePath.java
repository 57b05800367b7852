package blog.daybook.database.engine.h2;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.h2.store.fs.FilePathWrapper;

/**
 * An H2 file system whose writes reach the disk before they return ({@code O_DSYNC}), because H2 itself does not sync a
 * commit. Readers write nothing, so they pay nothing. It is public because H2 instantiates it by reflection.
 */
public final class SyncedFilePath extends FilePathWrapper {

    @Override
    public String getScheme() {
        return "synced";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        boolean scratch = name.endsWith(".temp.db");
        return super.open(mode.equals("rw") && !scratch ? "rwd" : mode);
    }
}
