package blog.daybook.cli.startup;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;

/**
 * Holds back the libraries' warnings until the start has succeeded. A failed start makes Spring and the web server log
 * stack traces, which would bury the sentence that explains it.
 */
public final class StartupLog extends TurboFilter
        implements ApplicationListener<SpringApplicationEvent>, AutoCloseable {

    private static final int MOST_HELD = 200;

    private final LoggerContext logging = (LoggerContext) LoggerFactory.getILoggerFactory();
    private final Queue<LoggingEvent> held = new ArrayBlockingQueue<>(MOST_HELD);
    private volatile boolean closed;

    /** Spring Boot drops all filters when it sets logging up, and again when the start fails. */
    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (!closed) {
            logging.getTurboFilterList().addIfAbsent(this);
        }
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            Object @Nullable [] arguments,
            @Nullable Throwable thrown) {
        if (format == null
                || !level.isGreaterOrEqual(Level.WARN)
                || !level.isGreaterOrEqual(logger.getEffectiveLevel())
                || logger.getName().startsWith("blog.daybook")) {
            return FilterReply.NEUTRAL;
        }
        LoggingEvent event = new LoggingEvent(Logger.FQCN, logger, level, format, thrown, arguments);
        event.prepareForDeferredProcessing();
        return held.offer(event) ? FilterReply.DENY : FilterReply.NEUTRAL;
    }

    /** Writes what was held back. */
    public void release() {
        close();
        held.forEach(event -> logging.getLogger(event.getLoggerName()).callAppenders(event));
        held.clear();
    }

    @Override
    public void close() {
        closed = true;
        logging.getTurboFilterList().remove(this);
    }
}
