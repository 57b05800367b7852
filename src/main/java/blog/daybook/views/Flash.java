package blog.daybook.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.messages.Messages;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.WebUtils;

/** Carries one notice across a redirect in a cookie, because there is no HttpSession. Only authors' pages show it. */
@Component(DispatcherServlet.FLASH_MAP_MANAGER_BEAN_NAME)
public class Flash implements FlashMapManager {

    private static final String NOTICE = "notice";
    private static final int LONGEST = 500;

    private final Addresses addresses;
    private final Messages messages;

    Flash(Addresses addresses, Messages messages) {
        this.addresses = addresses;
        this.messages = messages;
    }

    /** The view name of a redirect to a page that then shows this message. */
    public String redirect(String path, RedirectAttributes attributes, String messageKey, Object... arguments) {
        attributes.addFlashAttribute(NOTICE, messages.get(messageKey, arguments));
        return "redirect:" + path;
    }

    @Override
    public void saveOutputFlashMap(FlashMap flash, HttpServletRequest request, HttpServletResponse response) {
        if (flash.get(NOTICE) instanceof String notice) {
            String value = Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(Text.cut(notice, LONGEST).getBytes(UTF_8));
            response.addHeader(HttpHeaders.SET_COOKIE, Cookies.of(NOTICE, value, Duration.ofMinutes(1), addresses));
        }
    }

    @Override
    public @Nullable FlashMap retrieveAndUpdate(HttpServletRequest request, HttpServletResponse response) {
        Cookie cookie = WebUtils.getCookie(request, NOTICE);
        if (cookie == null
                || !request.getMethod().equals("GET")
                || Route.of(request).area() != Route.Area.DESK
                || request.getUserPrincipal() == null
                || !cookie.getValue().matches("([\\w-]{4})*+([\\w-]{2,3})?")) {
            return null;
        }
        response.addHeader(HttpHeaders.SET_COOKIE, Cookies.of(NOTICE, "", Duration.ZERO, addresses));
        FlashMap flash = new FlashMap();
        flash.put(NOTICE, new String(Base64.getUrlDecoder().decode(cookie.getValue()), UTF_8));
        return flash;
    }
}
