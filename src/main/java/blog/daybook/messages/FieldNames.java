package blog.daybook.messages;

import org.springframework.jdbc.support.JdbcUtils;

/** A field is {@code published_at} in forms and JSON, and {@code publishedAt} in Java. */
public final class FieldNames {

    private FieldNames() {}

    public static String ofProperty(String property) {
        return JdbcUtils.convertPropertyNameToUnderscoreName(property);
    }

    public static String toProperty(String field) {
        return field.contains("_") ? JdbcUtils.convertUnderscoreNameToPropertyName(field) : field;
    }
}
