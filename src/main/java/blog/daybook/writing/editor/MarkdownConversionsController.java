package blog.daybook.writing.editor;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.editing.EditConflict;
import blog.daybook.posts.editing.MarkdownConversion;
import blog.daybook.views.Flash;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Answers the editor's button "Edit as Markdown", which converts an HTML post. */
@Controller
class MarkdownConversionsController {

    private final MarkdownConversion conversion;
    private final Flash flash;

    MarkdownConversionsController(MarkdownConversion conversion, Flash flash) {
        this.conversion = conversion;
        this.flash = flash;
    }

    @PostMapping("/admin/posts/{id}/markdown")
    String create(@PathVariable long id, @AuthenticationPrincipal SignedIn me, RedirectAttributes redirect) {
        String editor = "/posts/" + id + "/edit";
        try {
            conversion.convert(id, me);
            return flash.redirect(editor, redirect, "flash.markdown.converted");
        } catch (InvalidInput e) {
            return flash.redirect(editor, redirect, "flash.markdown.invalid", String.valueOf(e.getMessage()));
        } catch (EditConflict e) {
            return flash.redirect(editor, redirect, "flash.markdown.conflict");
        }
    }
}
