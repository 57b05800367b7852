package blog.daybook.site;

import blog.daybook.changes.ContentWriteTemplate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The steps that a new blog's admins have not dismissed. A blog from an earlier release has none. */
@Service
public class FirstRun {

    public enum Step {
        /** The page that comes before the dashboard. The dashboard lists the other steps. */
        WELCOME,
        TITLE,
        POST,
        ABOUT,
        MAIL,
        BACKUPS
    }

    private static final String NAME = "first_run_steps";

    private final SiteState state;
    private final ContentWriteTemplate writes;

    FirstRun(SiteState state, ContentWriteTemplate writes) {
        this.state = state;
        this.writes = writes;
    }

    void begin() {
        store(Stream.of(Step.values()));
    }

    public List<Step> openSteps() {
        List<String> names = List.of(state.find(NAME).orElse("").split(" "));
        return Stream.of(Step.values())
                .filter(step -> names.contains(step.name()))
                .toList();
    }

    public void dismiss(Collection<Step> steps) {
        writes.executeWithoutResult(changes -> {
            store(openSteps().stream().filter(step -> !steps.contains(step)));
            changes.nothingElse();
        });
    }

    private void store(Stream<Step> steps) {
        state.put(NAME, steps.map(Step::name).collect(Collectors.joining(" ")));
    }
}
