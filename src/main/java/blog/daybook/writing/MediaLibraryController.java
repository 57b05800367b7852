package blog.daybook.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.SignedIn;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaLibrary;
import blog.daybook.messages.InvalidInput;
import blog.daybook.messages.Messages;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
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
    private final Messages messages;
    private final Flash flash;

    MediaLibraryController(
            MediaLibrary library, MediaFiles files, Addresses addresses, Messages messages, Flash flash) {
        this.library = library;
        this.files = files;
        this.addresses = addresses;
        this.messages = messages;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView index(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        Page<MediaFile> found = files.matching(q, Paging.requested(page, PER_PAGE));
        String url = addresses.local("/admin/media") + (q.isEmpty() ? "" : "?q=" + URLEncoder.encode(q, UTF_8));
        return new ModelAndView("desk/media")
                .addObject("files", found.getContent())
                .addObject("words", q)
                .addObject("paging", Paging.of(found, url));
    }

    /** Each file is judged alone, so that one bad file costs none of the others. */
    @PostMapping
    ModelAndView upload(
            @RequestParam(name = "file", required = false) @Nullable List<MultipartFile> uploads,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        List<MediaFile> added = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (MultipartFile upload : requireNonNullElse(uploads, List.<MultipartFile>of())) {
            String name = Text.line(upload.getOriginalFilename());
            try {
                if (!name.isEmpty() || !upload.isEmpty()) {
                    added.add(library.upload(upload, name, "", me));
                }
            } catch (InvalidInput refused) {
                errors.add(name + ": " + refused.getMessage());
            }
        }
        if (added.isEmpty() && errors.isEmpty()) {
            errors.add(messages.get("media.invalid.missing"));
        }
        if (!errors.isEmpty()) {
            ModelAndView again = index("", 1).addObject("errors", Map.of("file", errors));
            again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
            return again;
        }
        String next = added.size() == 1 ? "/admin/media/" + added.get(0).id() : "/admin/media";
        return new ModelAndView(flash.redirect(next, redirect, "media.added", added.size()));
    }
}
