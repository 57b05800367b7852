package blog.daybook.posts.queries;

import blog.daybook.posts.tags.TagLink;
import java.sql.ResultSet;
import java.sql.SQLException;

public record TagCount(TagLink tag, long posts) {

    public static TagCount read(ResultSet row, int index) throws SQLException {
        return new TagCount(
                new TagLink(row.getLong("id"), row.getString("slug"), row.getString("name")), row.getLong("posts"));
    }
}
