package blog.daybook.site;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.platform.Failure;
import blog.daybook.text.Text;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionOperations;

/** Reads and changes the stored settings, under those that the environment fixes. */
@Service
public class SettingsStore {

    private final JdbcClient jdbc;
    private final ChangeLog changes;
    private final Checks checks;
    private final TransactionOperations transactions;
    private final Map<Setting, String> fixed = new EnumMap<>(Setting.class);

    SettingsStore(
            JdbcClient jdbc,
            ChangeLog changes,
            Checks checks,
            TransactionOperations transactions,
            Environment environment) {
        this.jdbc = jdbc;
        this.changes = changes;
        this.checks = checks;
        this.transactions = transactions;
        for (Setting setting : Setting.values()) {
            String value = environment.getProperty(setting.property(), "").strip();
            if (value.isEmpty()) {
                continue;
            }
            if (!setting.accepts(value)) {
                throw new Failure("DAYBOOK_%s cannot be \"%s\". %s"
                        .formatted(setting.name(), value, refusalOf(setting).getMessage()));
            }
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

    @Transactional
    public void change(Map<Setting, String> typed) {
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        Map<String, List<String>> errors = new LinkedHashMap<>();
        typed.forEach((setting, text) -> {
            String value = Text.lines(text).strip();
            values.put(setting, value);
            if (!setting.accepts(value)) {
                errors.putAll(refusalOf(setting).errors());
            }
        });
        checks.refuseAny(errors);
        changes.lockForWriting();
        values.forEach(this::store);
        changes.record(Subject.SETTINGS);
    }

    /** The machine's zone counts once. After that, the blog's days no longer depend on where it runs. */
    @EventListener(ApplicationStartedEvent.class)
    public void settle() {
        // Looks before it writes, so that a blog starts on a full disk.
        if (!isSettled()) {
            transactions.executeWithoutResult(transaction -> storeFirstSettings());
        }
    }

    private boolean isSettled() {
        return stored().containsKey(Setting.TIME_ZONE.field());
    }

    private void storeFirstSettings() {
        changes.lockForWriting();
        if (!isSettled()) {
            store(Setting.IDENTITY, UUID.randomUUID().toString());
            store(
                    Setting.TIME_ZONE,
                    fixed.getOrDefault(Setting.TIME_ZONE, ZoneId.systemDefault().getId()));
            changes.record(Subject.SETTINGS);
        }
    }

    private Map<String, String> stored() {
        Map<String, String> stored = new HashMap<>();
        jdbc.sql("select name, content from settings").query(row -> {
            stored.put(row.getString(1), row.getString(2));
        });
        return stored;
    }

    private void store(Setting setting, String value) {
        jdbc.sql("delete from settings where name = ?").param(setting.field()).update();
        jdbc.sql("insert into settings (name, content) values (?, ?)")
                .params(setting.field(), value)
                .update();
    }

    private InvalidInput refusalOf(Setting setting) {
        return checks.refusal(setting.field(), "invalid.setting." + setting.field());
    }
}
