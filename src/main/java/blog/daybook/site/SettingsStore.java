package blog.daybook.site;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.messages.Checks;
import blog.daybook.platform.Failure;
import blog.daybook.text.Text;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.validation.FieldError;

/** Reads and changes the stored settings. A setting that the environment fixes wins over the stored one. */
@Service
public class SettingsStore {

    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;
    private final Checks checks;
    private final SiteState state;
    private final FirstRun firstRun;
    private final Map<Setting, String> fixed = new EnumMap<>(Setting.class);

    SettingsStore(
            JdbcClient jdbc,
            ContentWriteTemplate writes,
            Checks checks,
            SiteState state,
            FirstRun firstRun,
            Environment environment) {
        this.jdbc = jdbc;
        this.writes = writes;
        this.checks = checks;
        this.state = state;
        this.firstRun = firstRun;
        for (Setting setting : Setting.values()) {
            String value = environment.getProperty(setting.property(), "").strip();
            if (value.isEmpty()) {
                continue;
            }
            errorsIn(setting, value).findFirst().ifPresent(error -> {
                throw new Failure(
                        "DAYBOOK_%s cannot be \"%s\". %s".formatted(setting.name(), value, error.getDefaultMessage()));
            });
            fixed.put(setting, value);
        }
    }

    public boolean isFixed(Setting setting) {
        return fixed.containsKey(setting);
    }

    /** Every setting's value in force, as text. */
    public Function<Setting, String> values() {
        Map<String, String> stored = stored();
        return setting -> fixed.getOrDefault(setting, stored.getOrDefault(setting.field(), setting.initial()));
    }

    public boolean accepts(Setting setting, String value) {
        return errorsIn(setting, value).findAny().isEmpty();
    }

    public void change(Map<Setting, String> typed) {
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        typed.forEach((setting, text) -> values.put(setting, Text.lines(text).strip()));
        checks.refuseAny(values.entrySet().stream().flatMap(value -> errorsIn(value.getKey(), value.getValue())));
        writes.executeWithoutResult(changes -> {
            values.forEach(this::store);
            changes.add(Subject.SETTINGS);
        });
    }

    /** The machine's zone is stored at the first start, so that the blog's days do not depend on where it runs later. */
    @EventListener(ApplicationStartedEvent.class)
    public void initialize() {
        // It looks before it writes, so that a blog starts on a full disk.
        if (isInitialized()) {
            return;
        }
        writes.executeWithoutResult(changes -> {
            if (!isInitialized()) {
                store(Setting.IDENTITY, UUID.randomUUID().toString());
                store(Setting.TYPOGRAPHY, "true");
                store(
                        Setting.TIME_ZONE,
                        fixed.getOrDefault(
                                Setting.TIME_ZONE, ZoneId.systemDefault().getId()));
                firstRun.begin();
            }
            changes.add(Subject.SETTINGS);
        });
    }

    private boolean isInitialized() {
        return stored().containsKey(Setting.TIME_ZONE.field());
    }

    private Map<String, String> stored() {
        Map<String, String> stored = new HashMap<>();
        jdbc.sql("select name, content from settings").query(row -> {
            stored.put(row.getString(1), row.getString(2));
        });
        return stored;
    }

    private void store(Setting setting, String value) {
        state.put(setting.field(), value);
    }

    private Stream<FieldError> errorsIn(Setting setting, String value) {
        return checks.errorsInValue(SettingsForm.class, setting.field(), value);
    }
}
