package blog.daybook.admin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.platform.NotFound;
import blog.daybook.text.Text;
import blog.daybook.transfer.importing.ImportJob;
import blog.daybook.transfer.importing.ImportJobs;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.report.Report;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/admin/import")
class ImportsController {

    private static final int LONGEST_NAME = 60;

    private final ImportJobs jobs;
    private final Messages messages;

    ImportsController(ImportJobs jobs, Messages messages) {
        this.jobs = jobs;
        this.messages = messages;
    }

    @GetMapping
    String form(Model model) {
        model.addAttribute("jobs", jobs.recent()).mergeAttributes(Map.of("form", ImportForm.BLANK));
        return "desk/import";
    }

    @PostMapping
    String start(@Valid @ModelAttribute("form") ImportForm form, BindingResult result, Model model) throws IOException {
        ImportOptions options = form.options();
        if (options.encoding() == null && !form.encoding().isEmpty()) {
            result.rejectValue("encoding", "invalid.import.encoding");
        }
        if (!result.hasErrors()) {
            try {
                MultipartFile file = requireNonNull(form.file());
                return "redirect:/admin/import/" + jobs.start(file, nameOf(file), options, form.wantsPreview());
            } catch (InvalidInput e) {
                e.addTo(result);
            }
        }
        return form(model);
    }

    @GetMapping("/{id}")
    ModelAndView show(@PathVariable long id, HttpServletResponse response) {
        ImportJob job = jobs.find(id).orElseThrow(NotFound::new);
        ModelAndView page = new ModelAndView("desk/import-job").addObject("job", job);
        if (job.state() == ImportJob.State.RUNNING) {
            response.setHeader("Refresh", "2");
        }
        job.report()
                .ifPresent(report -> page.addObject("report", report)
                        .addObject("outcomes", Report.Outcome.values())
                        .addObject("states", report.describeStates(messages)));
        return page;
    }

    @PostMapping("/{id}/confirm")
    String confirm(@PathVariable long id) {
        jobs.confirm(id);
        return "redirect:/admin/import/" + id;
    }

    @PostMapping("/{id}/cancel")
    String cancel(@PathVariable long id) {
        jobs.cancel(id);
        return "redirect:/admin/import";
    }

    private static String nameOf(MultipartFile file) {
        String name = Text.line(file.getOriginalFilename()).replaceFirst("^(.*[/\\\\])?\\.*", "");
        String extension = Text.cut(requireNonNullElse(StringUtils.getFilenameExtension(name), ""), 10);
        return name.isEmpty()
                ? "upload"
                : Text.length(name) <= LONGEST_NAME ? name : Text.cut(name, LONGEST_NAME - 10) + "." + extension;
    }
}
