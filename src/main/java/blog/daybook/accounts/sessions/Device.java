package blog.daybook.accounts.sessions;

import blog.daybook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a session was started, in enough detail for an author to recognise it. */
public record Device(String browser, String address) {

    private static final int LONGEST = 60;

    /** Browsers and systems also name those that they descend from, so the order matters. */
    private static final List<Map.Entry<String, String>> BROWSERS = List.of(
            Map.entry("Edg", "Edge"),
            Map.entry("OPR/", "Opera"),
            Map.entry("Firefox/", "Firefox"),
            Map.entry("FxiOS/", "Firefox"),
            Map.entry("Chrome/", "Chrome"),
            Map.entry("CriOS/", "Chrome"),
            Map.entry("Safari/", "Safari"));

    private static final List<Map.Entry<String, String>> SYSTEMS = List.of(
            Map.entry("Android", "Android"),
            Map.entry("iPhone", "iPhone"),
            Map.entry("iPad", "iPad"),
            Map.entry("Windows", "Windows"),
            Map.entry("Macintosh", "macOS"),
            Map.entry("CrOS", "ChromeOS"),
            Map.entry("Linux", "Linux"));

    public static Device of(@Nullable String userAgent, String address) {
        String agent = Text.line(userAgent);
        String system = firstIn(agent, SYSTEMS).map(name -> " (" + name + ")").orElse("");
        return new Device(
                firstIn(agent, BROWSERS).map(name -> name + system).orElseGet(() -> Text.cut(agent, LONGEST)),
                Text.cut(Text.line(address), LONGEST));
    }

    private static Optional<String> firstIn(String agent, List<Map.Entry<String, String>> names) {
        return names.stream()
                .filter(name -> agent.contains(name.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
