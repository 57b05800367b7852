package blog.daybook.media;

import blog.daybook.media.processing.ProcessedUpload;
import blog.daybook.text.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The library's rows. */
@Repository
public class MediaFiles {

    private static final String ALL =
            "select id, name, original_name, bytes, width, height, copies, alt, author_id, created_at from media";

    private final JdbcClient jdbc;

    MediaFiles(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<MediaFile> named(String name) {
        return jdbc.sql(ALL + " where name = ?")
                .param(name)
                .query(MediaFiles::read)
                .optional();
    }

    List<MediaFile> named(Collection<? extends String> names) {
        return jdbc.sql(ALL + " where name in (:names)")
                .param("names", names)
                .query(MediaFiles::read)
                .list();
    }

    public Optional<MediaFile> withId(long id) {
        return jdbc.sql(ALL + " where id = ?").param(id).query(MediaFiles::read).optional();
    }

    /** Newest first, of those whose original name or alt text holds the words. */
    public Page<MediaFile> matching(String words, Pageable page) {
        String where = " where position(lower(?) in lower(original_name || ' ' || alt)) > 0";
        String wanted = Text.line(words);
        long total = jdbc.sql("select count(*) from media" + where)
                .param(wanted)
                .query(Long.class)
                .single();
        List<MediaFile> files = jdbc.sql(ALL + where + " order by id desc limit ? offset ?")
                .params(wanted, page.getPageSize(), page.getOffset())
                .query(MediaFiles::read)
                .list();
        return new PageImpl<>(files, page, total);
    }

    void insert(ProcessedUpload file, String originalName, long authorId, Instant now) {
        jdbc.sql("""
                insert into media (name, original_name, bytes, width, height, copies, alt, author_id, created_at)
                values (?, ?, ?, ?, ?, ?, '', ?, ?)""")
                .params(
                        file.name(),
                        originalName,
                        file.bytes(),
                        file.width(),
                        file.height(),
                        String.join(" ", file.copies()),
                        authorId,
                        now.atOffset(ZoneOffset.UTC))
                .update();
    }

    void setAlt(long id, String alt) {
        jdbc.sql("update media set alt = ? where id = ?").params(alt, id).update();
    }

    void delete(long id) {
        jdbc.sql("delete from media where id = ?").param(id).update();
    }

    private static MediaFile read(ResultSet row, int index) throws SQLException {
        String copies = row.getString("copies");
        return new MediaFile(
                row.getLong("id"),
                row.getString("name"),
                row.getString("original_name"),
                row.getLong("bytes"),
                row.getInt("width"),
                row.getInt("height"),
                copies.isEmpty() ? List.of() : List.of(copies.split(" ")),
                row.getString("alt"),
                row.getLong("author_id"),
                row.getObject("created_at", OffsetDateTime.class).toInstant());
    }
}
