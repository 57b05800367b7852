package blog.daybook.posts.queries;

import blog.daybook.posts.TagLink;
import java.sql.ResultSet;
import java.sql.SQLException;

public record TagCount(TagLink tag, long posts) {

    public static TagCount read(ResultSet row, int index) throws SQLException {
        return new TagCount(new TagLink(row.getLong(1), row.getString(2), row.getString(3)), row.getLong(4));
    }
}
