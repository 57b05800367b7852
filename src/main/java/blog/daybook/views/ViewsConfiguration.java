package blog.daybook.views;

import blog.daybook.changes.Change;
import blog.daybook.site.Addresses;
import java.util.Map;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.servlet.ConfigurableServletWebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

@Configuration(proxyBeanMethods = false)
class ViewsConfiguration {

    private final SpringTemplateEngine engine;

    ViewsConfiguration(SpringTemplateEngine engine, Addresses addresses) {
        this.engine = engine;
        engine.setLinkBuilder(new StandardLinkBuilder() {
            @Override
            protected String computeContextPath(
                    IExpressionContext context, String base, Map<String, Object> parameters) {
                return addresses.subPath();
            }
        });
    }

    /** It stands in for Boot's negotiating resolver too: a page is HTML whatever the client accepts. */
    @Bean({"viewResolver", "thymeleafViewResolver"})
    ThymeleafViewResolver viewResolver() {
        ThymeleafViewResolver resolver = new ThymeleafViewResolver();
        resolver.setTemplateEngine(engine);
        resolver.setViewClass(PageView.class);
        resolver.setContentType("text/html;charset=UTF-8");
        resolver.setForceContentType(true);
        resolver.setRedirectHttp10Compatible(false);
        // A template that fails halfway must leave room for an error page.
        resolver.setProducePartialOutputWhileProcessing(false);
        resolver.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return resolver;
    }

    @Bean
    static WebServerFactoryCustomizer<ConfigurableServletWebServerFactory> subPath(Addresses addresses) {
        return factory -> factory.setContextPath(addresses.subPath());
    }

    @EventListener
    @Order(Change.BEFORE_PAGES)
    void forgetTemplates(Change change) {
        if (change.concerns(Change.Subject.SETTINGS) && engine.isInitialized()) {
            engine.clearTemplateCache();
        }
    }
}
