package blog.daybook.views;

import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.Requests;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.security.core.Authentication;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.spring6.view.ThymeleafView;

/** Adds what every layout needs to the model. An interceptor could not: error pages do not pass through one. */
public class PageView extends ThymeleafView {

    private static final RecordAccessor RECORDS = new RecordAccessor();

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
        if (Theme.isDesk(getTemplateName())) {
            super.render(whole, request, response);
        } else {
            renderForReaders(whole, response);
        }
    }

    /** Without the request: a page that is cached for everyone must not depend on it, and is made sooner too. */
    private void renderForReaders(Map<String, Object> model, HttpServletResponse response) throws IOException {
        ThymeleafEvaluationContext expressions = new ThymeleafEvaluationContext(obtainApplicationContext(), null);
        expressions.getPropertyAccessors().add(0, RECORDS);
        model.put(ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME, expressions);
        PageText page = new PageText();
        getTemplateEngine().process(getTemplateName(), new Context(getLocale(), model), page);
        response.setLocale(getLocale());
        response.setContentType(getContentType());
        page.writeUtf8To(response.getOutputStream());
    }
}
