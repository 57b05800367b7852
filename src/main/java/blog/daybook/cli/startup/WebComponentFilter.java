package blog.daybook.cli.startup;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;

/** The one place that says which components only a web server needs. Commands leave them out of component scanning. */
final class WebComponentFilter extends TypeExcludeFilter {

    private static final Pattern WEB_ONLY = Pattern.compile(
            "blog\\.daybook\\."
                    + "(reading|writing|admin|signin|api|views|security|pagecache|server|search|transfer\\.formats\\.html|\\w+\\.web)\\..*");

    @Override
    public boolean match(MetadataReader reader, MetadataReaderFactory factory) {
        return WEB_ONLY.matcher(reader.getClassMetadata().getClassName()).matches();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WebComponentFilter;
    }

    @Override
    public int hashCode() {
        return WebComponentFilter.class.hashCode();
    }
}
