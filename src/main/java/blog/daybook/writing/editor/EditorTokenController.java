package blog.daybook.writing.editor;

import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Gives an open editor the current CSRF token, in case the browser has lost the cookie of the earlier one. */
@RestController
class EditorTokenController {

    @GetMapping("/admin/editor/token")
    Token show(CsrfToken csrf) {
        return new Token(csrf.getToken());
    }

    record Token(String token) {}
}
