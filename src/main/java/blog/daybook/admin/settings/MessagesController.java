package blog.daybook.admin.settings;

import blog.daybook.messages.Languages;
import java.util.stream.Collectors;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Gives a translator every English message in one file to start from. */
@RestController
class MessagesController {

    private final Languages languages;

    MessagesController(Languages languages) {
        this.languages = languages;
    }

    @GetMapping(path = "/admin/settings/en.properties", produces = "text/plain;charset=UTF-8")
    String show() {
        return languages.english().entrySet().stream()
                .map(message -> message.getKey() + "="
                        + message.getValue().replace("\\", "\\\\").replace("\n", "\\n") + "\n")
                .collect(Collectors.joining());
    }
}
