package blog.daybook.transfer.formats.markdown.rules;

import blog.daybook.text.Text;
import blog.daybook.transfer.model.Reason;

/** Why it is uncertain that a file was public. Such a file becomes a draft, unless the user asks to publish it. */
public record Doubt(Reason reason, String detail) {

    public static Doubt ofRule(String rule) {
        return new Doubt(Reason.DOUBTFUL_RULE, Text.cut(rule, 120));
    }
}
