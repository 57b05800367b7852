package blog.daybook.transfer.model;

import blog.daybook.text.Text;
import java.util.List;

/** An author of another blog. It deliberately has no password field, so that no password is ever imported. */
public record OldAuthor(String login, String name, String email, String biography, List<String> addresses) {

    public OldAuthor {
        login = Text.line(login.isBlank() ? name : login);
        // Logins are often e-mail addresses, which a byline must not publish.
        name = Text.line(name.isBlank() || name.equals(login) ? login.replaceFirst("(?<=\\S)@\\S+\\.\\S+$", "") : name);
    }

    public static OldAuthor named(String name) {
        return new OldAuthor(name, name, "", "", List.of());
    }
}
