package blog.daybook.admin.settings;

import blog.daybook.accounts.SignedIn;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaLibrary;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.site.Addresses;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import blog.daybook.views.Flash;
import blog.daybook.views.Paging;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The blog's logo and icon, each picked from the media library or uploaded to it. */
@Controller
@RequestMapping("/admin/settings/{image:logo|icon}")
class SiteImagesController {

    private static final int PER_PAGE = 24;

    private final SettingsStore store;
    private final MediaLibrary library;
    private final MediaFiles files;
    private final Addresses addresses;
    private final Checks checks;
    private final Flash flash;

    SiteImagesController(
            SettingsStore store,
            MediaLibrary library,
            MediaFiles files,
            Addresses addresses,
            Checks checks,
            Flash flash) {
        this.store = store;
        this.library = library;
        this.files = files;
        this.addresses = addresses;
        this.checks = checks;
        this.flash = flash;
    }

    @GetMapping
    ModelAndView edit(@PathVariable String image, @RequestParam(defaultValue = "1") int page) {
        return page(image, page).addObject("form", new ImageForm(null, null));
    }

    @PostMapping
    ModelAndView update(
            @PathVariable String image,
            @ModelAttribute("form") ImageForm form,
            BindingResult result,
            @AuthenticationPrincipal SignedIn me,
            RedirectAttributes redirect) {
        try {
            return new ModelAndView(change(image, smallPathOf(chosenIn(form, me)), redirect));
        } catch (InvalidInput e) {
            e.addTo(result);
            return page(image, 1);
        }
    }

    @DeleteMapping
    String remove(@PathVariable String image, RedirectAttributes redirect) {
        return change(image, "", redirect);
    }

    private MediaFile chosenIn(ImageForm form, SignedIn me) {
        MultipartFile upload = form.file();
        Optional<MediaFile> chosen = upload == null || upload.isEmpty()
                ? Optional.ofNullable(form.media()).flatMap(files::findById)
                : Optional.of(library.upload(upload, upload.getOriginalFilename(), "", me));
        return chosen.filter(MediaFile::isImage).orElseThrow(() -> checks.refusal("file", "siteImage.invalid"));
    }

    /** Every page loads this image, so it is the smallest copy that has kept the image's transparency. */
    private static String smallPathOf(MediaFile file) {
        return file.smallestPath().endsWith(MediaFile.PREVIEW_SUFFIX) ? file.path() : file.smallestPath();
    }

    private String change(String image, String path, RedirectAttributes redirect) {
        Setting setting = settingOf(image);
        if (store.isFixed(setting)) {
            throw checks.refusal("file", "settings.fixed", "DAYBOOK_" + setting);
        }
        store.change(Map.of(setting, path));
        return flash.redirect("/admin/settings/" + image, redirect, "flash.saved");
    }

    private ModelAndView page(String image, int number) {
        Page<MediaFile> found = files.findImages(Paging.requested(number, PER_PAGE));
        return new ModelAndView("desk/settings-image")
                .addObject("image", image)
                .addObject("fixed", store.isFixed(settingOf(image)))
                .addObject("current", addresses.typed(store.values().apply(settingOf(image))))
                .addObject("files", found.getContent())
                .addObject("paging", Paging.of(found, addresses.local("/admin/settings/" + image)));
    }

    private static Setting settingOf(String image) {
        return image.equals("logo") ? Setting.LOGO : Setting.ICON;
    }

    /** Either an upload, or the id of a file in the library. */
    record ImageForm(@Nullable MultipartFile file, @Nullable Long media) {}
}
