package blog.daybook.messages;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.ibm.icu.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.stereotype.Component;

/** Spring's message source, with ICU formats: the JDK's own know no plural rules. */
@Component(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME)
public class Messages implements MessageSource {

    private static final Logger LOG = LoggerFactory.getLogger(Messages.class);

    private static final int REMEMBERED_CHARACTERS = 50_000;

    private final Languages languages;
    private final Cache<Phrase, String> phrases = Caffeine.newBuilder()
            .maximumWeight(REMEMBERED_CHARACTERS)
            .weigher((Phrase phrase, String text) -> text.length())
            .executor(Runnable::run)
            .build();

    Messages(Languages languages) {
        this.languages = languages;
    }

    /** The message in the language of the current request. */
    public String get(String key, Object... arguments) {
        LocaleContext request = LocaleContextHolder.getLocaleContext();
        return getMessage(key, arguments, request == null ? Locale.ENGLISH : request.getLocale());
    }

    @Override
    public @Nullable String getMessage(
            String key, Object @Nullable [] arguments, @Nullable String fallback, @Nullable Locale locale) {
        Locale language = requireNonNullElse(locale, Locale.ENGLISH);
        String pattern = languages.pattern(key, language);
        if (pattern == null) {
            return fallback;
        }
        if (arguments == null || arguments.length == 0) {
            return pattern;
        }
        return phrases.get(new Phrase(pattern, Arrays.asList(arguments), language), Phrase::format);
    }

    @Override
    public String getMessage(String key, Object @Nullable [] arguments, @Nullable Locale locale) {
        String message = getMessage(key, arguments, null, locale);
        if (message == null) {
            throw new NoSuchMessageException(key);
        }
        return message;
    }

    @Override
    public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
        for (String key : requireNonNullElse(resolvable.getCodes(), new String[0])) {
            String message = getMessage(key, resolvable.getArguments(), null, locale);
            if (message != null) {
                return message;
            }
        }
        return requireNonNullElse(resolvable.getDefaultMessage(), "");
    }

    private record Phrase(String pattern, List<Object> arguments, Locale locale) {

        String format() {
            try {
                return new MessageFormat(pattern, locale).format(arguments.toArray());
            } catch (IllegalArgumentException e) {
                LOG.warn("The {} message \"{}\" is malformed: {}", locale, pattern, e.getMessage());
                return pattern;
            }
        }
    }
}
