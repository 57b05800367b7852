package blog.daybook.transfer.model;

import blog.daybook.text.Text;
import java.util.List;

/** Has no place for a password, so that none can be read from an export. */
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
