package blog.daybook.newsletter.web;

import blog.daybook.admin.Download;
import blog.daybook.messages.Messages;
import blog.daybook.newsletter.lists.ListExporter;
import blog.daybook.newsletter.lists.ListImporter;
import blog.daybook.newsletter.lists.ListReport;
import blog.daybook.platform.Failure;
import blog.daybook.site.Site;
import blog.daybook.text.Text;
import blog.daybook.transfer.importing.ImportJobs;
import blog.daybook.transfer.io.ImportFolders;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** Imports and exports the list in the browser. */
@Controller
class SubscriberListsController {

    private static final String IMPORT = SubscribersController.PATH + "/import";
    private static final String VIEW = "desk/subscribers/import";

    private final ListImporter importer;
    private final ListExporter exporter;
    private final ImportJobs blogImports;
    private final ImportFolders folders;
    private final Site site;
    private final Messages messages;

    SubscriberListsController(
            ListImporter importer,
            ListExporter exporter,
            ImportJobs blogImports,
            ImportFolders folders,
            Site site,
            Messages messages) {
        this.importer = importer;
        this.exporter = exporter;
        this.blogImports = blogImports;
        this.folders = folders;
        this.site = site;
        this.messages = messages;
    }

    @GetMapping(SubscribersController.PATH + ".csv")
    void export(HttpServletResponse response) throws IOException {
        Download.send(
                response, "daybook-" + site.today() + "-subscribers.csv", "text/csv;charset=UTF-8", exporter::writeTo);
    }

    @GetMapping(IMPORT)
    ModelAndView form() {
        return new ModelAndView(VIEW).addObject("form", new ListsForm(List.of()));
    }

    @PostMapping(IMPORT)
    ModelAndView upload(@Valid @ModelAttribute("form") ListsForm form, BindingResult result) throws IOException {
        if (result.hasErrors()) {
            return new ModelAndView(VIEW);
        }
        try (ImportFolders.Space space = folders.open()) {
            List<ListImporter.Source> sources = new ArrayList<>();
            for (MultipartFile upload : form.file()) {
                Path copy = space.path().resolve("list" + sources.size());
                upload.transferTo(copy);
                sources.add(new ListImporter.Source(copy, nameOf(upload)));
            }
            return importAndReport(sources, result);
        }
    }

    private static String nameOf(MultipartFile upload) {
        return Text.cut(Text.line(upload.getOriginalFilename()).replaceFirst(".*[/\\\\]", ""), 60);
    }

    /** Takes the list out of a blog's archive that waits in a preview, and then starts the import of its posts. */
    @PostMapping(IMPORT + "/{id}")
    ModelAndView importWithBlog(@PathVariable long id, @ModelAttribute("form") ListsForm form, BindingResult result)
            throws IOException {
        Optional<Path> archive = blogImports.previewedFile(id);
        if (archive.isEmpty()) {
            result.rejectValue("file", "invalid.subscribers.gone");
            return new ModelAndView(VIEW);
        }
        ModelAndView page = importAndReport(
                List.of(new ListImporter.Source(
                        archive.get(), String.valueOf(archive.get().getFileName()))),
                result);
        blogImports.confirm(id);
        return page.addObject("blogImport", id);
    }

    private ModelAndView importAndReport(List<ListImporter.Source> sources, BindingResult result) throws IOException {
        try {
            ListReport report = importer.run(sources);
            return new ModelAndView(VIEW)
                    .addObject("summary", report.summary(messages))
                    .addObject("notes", report.notes(messages));
        } catch (Failure e) {
            result.addError(new FieldError("form", "file", String.valueOf(e.getMessage())));
            return new ModelAndView(VIEW);
        }
    }

    record ListsForm(
            @NotEmpty(message = "{invalid.subscribers.file}")
            List<MultipartFile> file) {

        /** A browser sends a part without a name if no file was chosen. */
        ListsForm {
            file = Stream.ofNullable(file)
                    .flatMap(List::stream)
                    .filter(upload -> StringUtils.hasText(upload.getOriginalFilename()))
                    .toList();
        }
    }
}
