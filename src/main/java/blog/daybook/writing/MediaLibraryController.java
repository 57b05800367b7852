package blog.daybook.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.SignedIn;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaLibrary;
import blog.daybook.messages.InvalidInput;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The library is shared: every author sees and may use every file. */
@Controller
@RequestMapping("/admin/media")
class MediaLibraryController {

    private static final int PER_PAGE = 48;

    private final MediaLibrary library;
    private final MediaFiles files;
    private final Addresses addresses;
    private final Flash flash;

    MediaLibraryController(MediaLibrary library, MediaFiles files, Addresses addresses, Flash flash) {
        this.library = library;
        this.files = files;
        this.addresses = addresses;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView index(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        return page(q, page).addObject("form", new UploadForm(List.of()));
    }

    private ModelAndView page(String q, int page) {
        Page<MediaFile> found = files.matching(q, Paging.requested(page, PER_PAGE));
        String url = addresses.local("/admin/media") + (q.isEmpty() ? "" : "?q=" + URLEncoder.encode(q, UTF_8));
        return new ModelAndView("desk/media")
                .addObject("files", found.getContent())
                .addObject("words", q)
                .addObject("paging", Paging.of(found, url));
    }

    /** Each file is checked alone, so that the others are stored even if one is refused. */
    @PostMapping
    ModelAndView upload(
            @Valid @ModelAttribute("form") UploadForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        List<MediaFile> added = new ArrayList<>();
        for (MultipartFile upload : form.file()) {
            String name = Text.line(upload.getOriginalFilename());
            try {
                added.add(library.upload(upload, name, "", me));
            } catch (InvalidInput e) {
                result.rejectValue("file", "refused", name + ": " + e.getMessage());
            }
        }
        if (result.hasErrors()) {
            return page("", 1);
        }
        String next = added.size() == 1 ? "/admin/media/" + added.get(0).id() : "/admin/media";
        return new ModelAndView(flash.redirect(next, redirect, "media.added", added.size()));
    }

    record UploadForm(
            @NotEmpty(message = "{media.invalid.missing}") List<MultipartFile> file) {

        /** A browser sends an empty file without a name when none was chosen. */
        UploadForm {
            file = requireNonNullElse(file, List.<MultipartFile>of()).stream()
                    .filter(upload -> !upload.isEmpty()
                            || !Text.line(upload.getOriginalFilename()).isEmpty())
                    .toList();
        }
    }
}
