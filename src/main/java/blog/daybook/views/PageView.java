package blog.daybook.views;

import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.Requests;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.security.core.Authentication;
import org.thymeleaf.spring6.view.ThymeleafView;

/** Adds what every layout needs to the model. An interceptor could not: error pages do not pass through one. */
public class PageView extends ThymeleafView {

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        ApplicationContext context = obtainApplicationContext();
        Map<String, Object> whole = new HashMap<>();
        whole.put("blog", context.getBean("layout", Layout.class).in(getLocale()));
        whole.put("dates", context.getBean("dates", Dates.class));
        whole.put("errors", Map.of());
        whole.put(
                "here",
                Requests.isRead(request) && request.getDispatcherType() == DispatcherType.REQUEST
                        ? Requests.path(request)
                        : "/");
        if (request.getUserPrincipal() instanceof Authentication signedIn
                && signedIn.getPrincipal() instanceof SignedIn me) {
            whole.put("me", me);
        }
        if (model != null) {
            whole.putAll(model);
        }
        super.render(whole, request, response);
    }
}
