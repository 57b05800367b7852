package blog.daybook.admin;

import blog.daybook.platform.DataFolder;
import jakarta.servlet.GenericServlet;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.unit.DataSize;
import org.springframework.web.servlet.DispatcherServlet;

/** The server limits uploads for each servlet. Only imports may be this large, so they enter by a servlet of their own. */
@Configuration(proxyBeanMethods = false)
class LargeUploads {

    private static final long LARGEST = DataSize.ofGigabytes(2).toBytes();

    @Bean
    ServletRegistrationBean<Servlet> importServlet(DispatcherServlet dispatcher, DataFolder data) {
        ServletRegistrationBean<Servlet> registration =
                new ServletRegistrationBean<>(new DelegatingServlet(dispatcher), "/admin/import");
        registration.setMultipartConfig(new MultipartConfigElement(
                data.folder("uploads").toString(),
                LARGEST,
                LARGEST + DataSize.ofMegabytes(1).toBytes(),
                0));
        return registration;
    }

    private static final class DelegatingServlet extends GenericServlet {

        private static final long serialVersionUID = 1L;

        private final DispatcherServlet dispatcher;

        DelegatingServlet(DispatcherServlet dispatcher) {
            this.dispatcher = dispatcher;
        }

        @Override
        public void service(ServletRequest request, ServletResponse response) throws ServletException, IOException {
            dispatcher.service(request, response);
        }
    }
}
