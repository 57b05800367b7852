package blog.daybook.fediverse.signatures;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and writes keys as PEM. */
public final class Pem {

    private static final int LONGEST = 4000;
    private static final int FEWEST_RSA_BITS = 2048;

    /** In DER, the name of RSA, which X.509 puts before a key and PKCS #1 leaves out. */
    private static final byte[] RSA_IDENTIFIER = HexFormat.of().parseHex("300d06092a864886f70d0101010500");

    private Pem() {}

    public static String of(Key key) {
        String kind = key instanceof PrivateKey ? "PRIVATE" : "PUBLIC";
        String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(key.getEncoded());
        return "-----BEGIN " + kind + " KEY-----\n" + lines + "\n-----END " + kind + " KEY-----\n";
    }

    /** Empty unless it is a key for Ed25519, or for RSA with at least 2048 bits. */
    public static Optional<PublicKey> publicKey(String pem) {
        return Stream.of("RSA", "Ed25519")
                .flatMap(algorithm -> publicKey(pem, algorithm).stream())
                .filter(key ->
                        !(key instanceof RSAPublicKey rsa) || rsa.getModulus().bitLength() >= FEWEST_RSA_BITS)
                .findFirst();
    }

    private static Optional<PublicKey> publicKey(String pem, String algorithm) {
        if (pem.length() > LONGEST) {
            return Optional.empty();
        }
        try {
            byte[] der = pem.contains("RSA PUBLIC KEY") ? asX509(bytesOf(pem)) : bytesOf(pem);
            return Optional.of(KeyFactory.getInstance(algorithm).generatePublic(new X509EncodedKeySpec(der)));
        } catch (GeneralSecurityException | RuntimeException malformed) {
            return Optional.empty();
        }
    }

    public static PrivateKey rsaPrivateKey(String pem) throws GeneralSecurityException {
        return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(bytesOf(pem)));
    }

    private static byte[] bytesOf(String pem) {
        return Base64.getMimeDecoder().decode(pem.replaceAll("-----[A-Z ]+-----", ""));
    }

    /** It is a sequence of the identifier and a bit string. Any key that is long enough has lengths of two bytes. */
    private static byte[] asX509(byte[] pkcs1) {
        int content = RSA_IDENTIFIER.length + 5 + pkcs1.length;
        return ByteBuffer.allocate(4 + content)
                .putShort((short) 0x3082)
                .putShort((short) content)
                .put(RSA_IDENTIFIER)
                .putShort((short) 0x0382)
                .putShort((short) (pkcs1.length + 1))
                .put((byte) 0)
                .put(pkcs1)
                .array();
    }
}
