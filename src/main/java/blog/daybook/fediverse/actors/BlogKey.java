package blog.daybook.fediverse.actors;

import blog.daybook.changes.Change;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.fediverse.signatures.Pem;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The key pair that the blog signs with. It is made at first use, and stored so that all nodes and backups have it. */
@Component
public class BlogKey {

    private static final int BITS = 2048;

    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;
    private volatile @Nullable Loaded loaded;

    BlogKey(JdbcClient jdbc, ContentWriteTemplate writes) {
        this.jdbc = jdbc;
        this.writes = writes;
    }

    public String publicPem() {
        return load().publicPem();
    }

    PrivateKey privateKey() {
        return load().privateKey();
    }

    @EventListener
    void forget(Change change) {
        if (change.subject() == Change.Subject.EVERYTHING) {
            loaded = null;
        }
    }

    private synchronized Loaded load() {
        Loaded known = loaded;
        if (known == null) {
            try {
                Optional<Stored> found = stored();
                Stored pair = found.isPresent() ? found.get() : storeNew();
                known = new Loaded(pair.publicKey(), Pem.rsaPrivateKey(pair.privateKey()));
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("The blog's key for the fediverse cannot be used", e);
            }
            loaded = known;
        }
        return known;
    }

    /** If another node was quicker, its key is used. */
    private Stored storeNew() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(BITS);
        KeyPair pair = generator.generateKeyPair();
        return writes.execute(changes -> {
            changes.nothingElse();
            if (stored().isEmpty()) {
                jdbc.sql("insert into fediverse_keys (public_key, private_key) values (?, ?)")
                        .params(Pem.of(pair.getPublic()), Pem.of(pair.getPrivate()))
                        .update();
            }
            return stored().orElseThrow();
        });
    }

    private Optional<Stored> stored() {
        return jdbc.sql("select public_key, private_key from fediverse_keys")
                .query((row, index) -> new Stored(row.getString("public_key"), row.getString("private_key")))
                .optional();
    }

    private record Stored(String publicKey, String privateKey) {}

    private record Loaded(String publicPem, PrivateKey privateKey) {}
}
