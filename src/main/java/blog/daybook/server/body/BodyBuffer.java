package blog.daybook.server.body;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.text.Secrets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Collects the bytes of a body in memory, and moves them to a temporary file once there are too many. */
public final class BodyBuffer implements Content.Sink, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(BodyBuffer.class);
    private static final int BLOCK = 64 * 1024;

    private final int mostInMemory;
    private final Path folder;
    private final Budget disk;
    private byte[] bytes = new byte[0];
    private @Nullable FileChannel file;
    private long length;
    private long lengthOnDisk;

    BodyBuffer(int mostInMemory, Path folder, Budget disk) {
        this.mostInMemory = mostInMemory;
        this.folder = folder;
        this.disk = disk;
    }

    public long length() {
        return length;
    }

    boolean isInMemory() {
        return file == null;
    }

    @Override
    public void write(boolean last, @Nullable ByteBuffer content, Callback callback) {
        try {
            append(requireNonNullElse(content, BufferUtil.EMPTY_BUFFER));
        } catch (NoRoomException e) {
            callback.failed(e);
            return;
        }
        callback.succeeded();
    }

    /** Takes all of the content, or none of it. */
    public void append(ByteBuffer content) throws NoRoomException {
        int more = content.remaining();
        if (file == null && length + more <= mostInMemory) {
            if (length + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(mostInMemory, Math.max(length + more, 2 * length)));
            }
            content.get(bytes, (int) length, more);
        } else {
            moveToFile();
            writeTo(requireNonNull(file), content.slice());
            content.position(content.limit());
        }
        length += more;
    }

    void moveToFile() throws NoRoomException {
        if (file != null) {
            return;
        }
        FileChannel opened = null;
        try {
            // On Unix the name is removed at once, so not even a killed process leaves the file behind.
            opened = FileChannel.open(
                    Files.createTempFile(folder, "body", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            writeTo(opened, inMemory());
        } catch (IOException e) {
            close(opened);
            throw new NoRoomException(e);
        }
        file = opened;
        bytes = new byte[0];
    }

    /** In blocks, because the JDK copies each write into a buffer that the thread then keeps. */
    private void writeTo(FileChannel target, ByteBuffer content) throws NoRoomException {
        if (!disk.tryTake(content.remaining())) {
            throw new NoRoomException(null);
        }
        lengthOnDisk += content.remaining();
        try {
            while (content.hasRemaining()) {
                int written = target.write(content.slice(content.position(), Math.min(BLOCK, content.remaining())));
                content.position(content.position() + written);
            }
        } catch (IOException e) {
            throw new NoRoomException(e);
        }
    }

    void trim() {
        if (file == null && bytes.length > length) {
            bytes = Arrays.copyOf(bytes, (int) length);
        }
    }

    ByteBuffer inMemory() {
        return ByteBuffer.wrap(bytes, 0, (int) length);
    }

    /** Any number of these streams may be read at once. */
    public InputStream read() {
        return file == null ? new ByteArrayInputStream(bytes, 0, (int) length) : new FileReader(file, length);
    }

    /** Shows each block of the content to the visitor, in order. */
    public void forEachBlock(BlockVisitor visitor) throws IOException {
        if (file == null) {
            visitor.visit(inMemory());
            return;
        }
        byte[] block = new byte[BLOCK];
        InputStream content = read();
        for (int count = content.read(block); count >= 0; count = content.read(block)) {
            visitor.visit(ByteBuffer.wrap(block, 0, count));
        }
    }

    String digest() throws IOException {
        MessageDigest sha256 = Secrets.newSha256();
        forEachBlock(sha256::update);
        return HexFormat.of().formatHex(sha256.digest());
    }

    @Override
    public void close() {
        close(file);
        disk.giveBack(lengthOnDisk);
        lengthOnDisk = 0;
    }

    private static void close(@Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            LOG.debug("Cannot close a temporary file", e);
        }
    }

    @FunctionalInterface
    public interface BlockVisitor {
        void visit(ByteBuffer block) throws IOException;
    }

    /** Keeps a position of its own, and leaves the shared channel open. */
    private static final class FileReader extends InputStream {

        private final FileChannel file;
        private final long length;
        private long position;

        FileReader(FileChannel file, long length) {
            this.file = file;
            this.length = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = readNBytes(1);
            return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] target, int offset, int most) throws IOException {
            if (position >= length) {
                return -1;
            }
            int count = file.read(ByteBuffer.wrap(target, offset, (int) Math.min(most, length - position)), position);
            position += Math.max(0, count);
            return count;
        }
    }
}
