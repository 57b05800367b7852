package blog.daybook.database.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Takes the checksum of what passes through it. Closing it leaves the stream behind it open. */
final class Sha256Stream extends OutputStream {

    private final OutputStream target;
    private final MessageDigest digest;

    Sha256Stream(OutputStream target) {
        this.target = target;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static String copy(InputStream from, OutputStream to) throws IOException {
        Sha256Stream out = new Sha256Stream(to);
        from.transferTo(out);
        return out.checksum();
    }

    String checksum() {
        return HexFormat.of().formatHex(digest.digest());
    }

    @Override
    public void write(int b) throws IOException {
        digest.update((byte) b);
        target.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        digest.update(bytes, offset, length);
        target.write(bytes, offset, length);
    }
}
