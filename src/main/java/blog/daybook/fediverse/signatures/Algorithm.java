package blog.daybook.fediverse.signatures;

import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The algorithms that signatures may use, with their names in both kinds of signature. */
enum Algorithm {
    RSA_SHA256("SHA256withRSA", "rsa-sha256", "rsa-v1_5-sha256"),
    RSA_SHA512("SHA512withRSA", "rsa-sha512", "rsa-v1_5-sha512"),
    RSA_PSS_SHA512("RSASSA-PSS", "rsa-pss-sha512", "rsa-pss-sha512"),
    ED25519("Ed25519", "ed25519", "ed25519");

    private final String javaName;
    private final String cavageName;
    private final String rfcName;

    Algorithm(String javaName, String cavageName, String rfcName) {
        this.javaName = javaName;
        this.cavageName = cavageName;
        this.rfcName = rfcName;
    }

    /** No name, or {@code hs2019}, leaves the choice to the key, and servers choose differently. */
    static List<Algorithm> named(@Nullable String name) throws InvalidSignatureException {
        if (name == null || name.equalsIgnoreCase("hs2019")) {
            return List.of(values());
        }
        return List.of(Stream.of(values())
                .filter(known -> name.equalsIgnoreCase(known.cavageName) || name.equalsIgnoreCase(known.rfcName))
                .findFirst()
                .orElseThrow(() -> new InvalidSignatureException("The signature's algorithm is not supported.")));
    }

    boolean verifies(PublicKey key, byte[] text, byte[] value) {
        try {
            Signature verifier = newSignature();
            verifier.initVerify(key);
            verifier.update(text);
            return verifier.verify(value);
        } catch (GeneralSecurityException wrongKindOrLength) {
            return false;
        }
    }

    byte[] sign(PrivateKey key, byte[] text) {
        try {
            Signature signer = newSignature();
            signer.initSign(key);
            signer.update(text);
            return signer.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The key cannot sign with " + javaName, e);
        }
    }

    private Signature newSignature() throws GeneralSecurityException {
        Signature signature = Signature.getInstance(javaName);
        if (this == RSA_PSS_SHA512) {
            signature.setParameter(new PSSParameterSpec("SHA-512", "MGF1", MGF1ParameterSpec.SHA512, 64, 1));
        }
        return signature;
    }
}
