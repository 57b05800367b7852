package blog.daybook.admin;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.platform.NotFound;
import blog.daybook.text.Text;
import blog.daybook.transfer.importing.ImportJob;
import blog.daybook.transfer.importing.ImportJobs;
import blog.daybook.transfer.io.Encodings;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.report.Report;
import blog.daybook.views.Problems;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/admin/import")
class ImportsController {

    private static final String FORM = "desk/import";
    private static final int LONGEST_NAME = 60;

    private final ImportJobs jobs;
    private final Problems problems;
    private final Checks checks;
    private final Messages messages;

    ImportsController(ImportJobs jobs, Problems problems, Checks checks, Messages messages) {
        this.jobs = jobs;
        this.problems = problems;
        this.checks = checks;
        this.messages = messages;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView(FORM).addObject("jobs", jobs.recent()).addObject("typed", ImportOptions.PLAIN);
    }

    @PostMapping
    ModelAndView start(
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(name = "dry_run", defaultValue = "false") boolean dryRun,
            @RequestParam(name = "download_media", defaultValue = "false") boolean downloadMedia,
            @RequestParam(name = "old_url", defaultValue = "") String oldUrl,
            @RequestParam(defaultValue = "") String encoding)
            throws IOException {
        ImportOptions options = new ImportOptions(
                dryRun,
                null,
                downloadMedia,
                false,
                Text.line(oldUrl),
                Encodings.named(encoding).orElse(null));
        try {
            if (file == null || file.isEmpty()) {
                throw checks.refusal("file", "invalid.import.file");
            }
            if (!options.oldUrl().matches("(https?://\\S+)?")) {
                throw checks.refusal("old_url", "invalid.import.oldUrl");
            }
            if (options.encoding() == null && !encoding.isBlank()) {
                throw checks.refusal("encoding", "invalid.import.encoding");
            }
            return new ModelAndView("redirect:/admin/import/" + jobs.start(file, nameOf(file), options));
        } catch (InvalidInput e) {
            return problems.of(e)
                    .form(FORM)
                    .addObject("jobs", jobs.recent())
                    .addObject("typed", options)
                    .addObject("encoding", encoding);
        }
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

    private static String nameOf(MultipartFile file) {
        String name = Text.line(file.getOriginalFilename()).replaceFirst("^(.*[/\\\\])?\\.*", "");
        String extension = Text.cut(requireNonNullElse(StringUtils.getFilenameExtension(name), ""), 10);
        return name.isEmpty()
                ? "upload"
                : Text.length(name) <= LONGEST_NAME ? name : Text.cut(name, LONGEST_NAME - 10) + "." + extension;
    }
}
