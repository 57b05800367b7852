package blog.daybook.admin;

import blog.daybook.platform.Failure;
import blog.daybook.text.Text;
import blog.daybook.transfer.links.AddressLists;
import blog.daybook.transfer.links.LinkChecker;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.multipart.MultipartFile;

@Controller
@RequestMapping("/admin/import/links")
class LinkChecksController {

    /** Proxies commonly give up on an answer after a minute. */
    private static final Duration TIME_LIMIT = Duration.ofSeconds(45);

    private static final String VIEW = "desk/import-links";

    private final AddressLists lists;
    private final LinkChecker checker;

    LinkChecksController(AddressLists lists, LinkChecker checker) {
        this.lists = lists;
        this.checker = checker;
    }

    @GetMapping
    String form(Model model) {
        model.addAttribute("form", new LinksForm(null));
        return VIEW;
    }

    @PostMapping
    String check(@Valid @ModelAttribute("form") LinksForm form, BindingResult result, Model model) throws IOException {
        MultipartFile file = form.file();
        if (file != null) {
            try {
                List<String> addresses = lists.read(file, Text.line(file.getOriginalFilename()), null);
                model.addAttribute("report", checker.check(addresses, TIME_LIMIT));
            } catch (Failure e) {
                result.rejectValue("file", "refused", String.valueOf(e.getMessage()));
            }
        }
        return VIEW;
    }

    @SuppressWarnings("MultipleNullnessAnnotations") // The file is null exactly when the form breaks its constraint.
    record LinksForm(
            @NotNull(message = "{invalid.links.file}") @Nullable
            MultipartFile file) {

        LinksForm {
            file = file == null || file.isEmpty() ? null : file;
        }
    }
}
