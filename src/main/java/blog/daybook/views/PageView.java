package blog.daybook.views;

import blog.daybook.accounts.SignedIn;
import blog.daybook.messages.FieldNames;
import blog.daybook.platform.Requests;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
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
        Blog blog = context.getBean("layout", Layout.class).in(getLocale());
        whole.put("blog", blog);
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
            addForms(model, whole, response);
        }
        if (Theme.isDesk(getTemplateName())) {
            super.render(whole, request, response);
        } else {
            whole.putAll(context.getBean("layoutParts", LayoutParts.class).of(blog, getLocale()));
            renderForReaders(whole, response);
        }
    }

    /** A page on which a form has errors is answered with 422, and gets their messages by field as {@code errors}. */
    private void addForms(Map<String, ?> model, Map<String, Object> whole, HttpServletResponse response) {
        Map<String, List<String>> errors = new TreeMap<>();
        model.forEach((key, value) -> {
            if (value instanceof BindingResult form) {
                whole.put(key, new SnakeCaseBindingResult(model.get(form.getObjectName()), form));
                for (ObjectError error : form.getAllErrors()) {
                    String field = error instanceof FieldError at ? FieldNames.ofProperty(at.getField()) : "form";
                    errors.computeIfAbsent(field, name -> new ArrayList<>())
                            .add(obtainApplicationContext().getMessage(error, getLocale()));
                }
            }
        });
        if (!errors.isEmpty()) {
            whole.put("errors", errors);
            if (response.getStatus() == HttpStatus.OK.value()) {
                response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
            }
        }
    }

    /** A page that is cached for everyone must not depend on the request, so its template does not get one. */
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
