package blog.daybook.transfer.media;

import blog.daybook.text.Secrets;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Records which media file an import made of each old address. */
@Repository
class FileHistory {

    private final JdbcClient jdbc;

    FileHistory(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<String> nameOfFile(String address) {
        return jdbc.sql("select name from imported_files where source_key = ?")
                .param(keyOf(address))
                .query(String.class)
                .optional();
    }

    @Transactional
    void rememberFile(String address, String name) {
        jdbc.sql("delete from imported_files where source_key = ?")
                .param(keyOf(address))
                .update();
        jdbc.sql("insert into imported_files (source_key, name) values (?, ?)")
                .params(keyOf(address), name)
                .update();
    }

    /** An address can be longer than a database index allows, so its digest is stored. */
    private static String keyOf(String address) {
        return Secrets.sha256(address).substring(0, 32);
    }
}
