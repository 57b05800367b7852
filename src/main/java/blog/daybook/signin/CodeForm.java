package blog.daybook.signin;

import blog.daybook.text.Text;
import org.jspecify.annotations.Nullable;

/** A one-time code or a recovery code. */
record CodeForm(String code) {

    CodeForm(@Nullable String code) {
        this.code = Text.line(code);
    }
}
