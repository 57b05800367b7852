package blog.daybook.writing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaLibrary;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.editing.MediaUsage;
import blog.daybook.posts.editing.MediaUsage.Mention;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import blog.daybook.text.Text;
import blog.daybook.views.Flash;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.CodePointLength;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/media/{id}")
class MediaFileController {

    private static final int MOST_POSTS_NAMED = 20;

    private final MediaLibrary library;
    private final MediaFiles files;
    private final MediaUsage usage;
    private final Site site;
    private final Flash flash;

    MediaFileController(MediaLibrary library, MediaFiles files, MediaUsage usage, Site site, Flash flash) {
        this.library = library;
        this.files = files;
        this.usage = usage;
        this.site = site;
        this.flash = flash;
    }

    @GetMapping
    String show(@PathVariable long id, Model model) {
        MediaFile file = files.findById(id).orElseThrow(NotFound::new);
        model.addAttribute("file", file).mergeAttributes(Map.of("form", new AltTextForm(file.alt())));
        return "desk/media-file";
    }

    @PatchMapping
    String describe(
            @PathVariable long id,
            @Valid @ModelAttribute("form") AltTextForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            Model model,
            RedirectAttributes redirect) {
        if (result.hasErrors()) {
            return show(library.managed(id, me).id(), model);
        }
        library.describe(id, form.alt(), me);
        return flash.redirect("/admin/media/" + id, redirect, "media.described");
    }

    @GetMapping("/delete")
    ModelAndView confirmDeletion(@PathVariable long id, @AuthenticationPrincipal SignedIn me) {
        MediaFile file = library.managed(id, me);
        return new ModelAndView("desk/delete-media").addObject("file", file).addObject("uses", usesOf(file, me));
    }

    /** A file in use is deleted only if the form that was sent had the warning on it. */
    @DeleteMapping
    ModelAndView delete(
            @PathVariable long id,
            @RequestParam(defaultValue = "false") boolean warned,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect)
            throws IOException {
        if (!warned && usesOf(library.managed(id, me), me).any()) {
            ModelAndView warning = confirmDeletion(id, me);
            warning.setStatus(HttpStatus.CONFLICT);
            return warning;
        }
        library.delete(id, me);
        return new ModelAndView(flash.redirect("/admin/media", redirect, "media.deleted"));
    }

    private Uses usesOf(MediaFile file, SignedIn me) {
        List<Mention> posts = usage.of(file.pathStem());
        Settings settings = site.settings();
        return new Uses(
                posts.size(),
                posts.stream()
                        .filter(post -> me.manages(post.authorId()))
                        .limit(MOST_POSTS_NAMED)
                        .toList(),
                Stream.of(settings.logo(), settings.icon(), settings.customCss())
                        .anyMatch(setting -> setting.contains(file.pathStem())));
    }

    record AltTextForm(
            @CodePointLength(max = MediaFile.MAX_ALT, message = "{invalid.long}")
            String alt) {

        AltTextForm {
            alt = Text.line(alt);
        }
    }

    /** Other authors' posts are counted but not named, since they may be drafts. */
    public record Uses(int count, List<Mention> named, boolean inSettings) {

        public boolean any() {
            return count > 0 || inSettings;
        }
    }
}
