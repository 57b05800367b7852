import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Installs the pinned Maven for mvnw and mvnw.cmd, which can count on a JDK and on nothing else. */
class InstallMaven {

    public static void main(String[] args) throws Exception {
        Properties pinned = new Properties();
        pinned.load(new ByteArrayInputStream(Files.readAllBytes(Path.of(args[0]))));
        String url = System.getenv().getOrDefault("MVNW_URL", pinned.getProperty("url"));
        System.err.println("Downloading Maven " + pinned.getProperty("version") + " from " + url);
        try {
            byte[] zip = download(url);
            String sha512 = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(zip));
            if (!sha512.equals(pinned.getProperty("sha512"))) {
                throw new IOException("its SHA-512 is not the pinned one");
            }
            unpack(zip, Path.of(args[1]).toAbsolutePath());
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("Cannot install Maven (" + e + "). Install Maven 3.8.7 or newer yourself,"
                    + " or set MVNW_URL to another copy of that file.");
            System.exit(1);
        }
    }

    private static byte[] download(String url) throws IOException {
        URLConnection connection = URI.create(url).toURL().openConnection();
        connection.setConnectTimeout(30_000);
        connection.setReadTimeout(60_000);
        try (InputStream in = connection.getInputStream()) {
            return in.readAllBytes();
        }
    }

    /** The folder gets its name last, so an interrupted installation is never taken for a whole one. */
    private static void unpack(byte[] zip, Path home) throws IOException {
        Path unfinished = Files.createTempDirectory(Files.createDirectories(home.getParent()), "unpacking");
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = unfinished.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(in, file);
                }
            }
        }
        Files.move(unfinished.resolve(home.getFileName()), home, StandardCopyOption.ATOMIC_MOVE);
        Files.delete(unfinished);
    }
}
