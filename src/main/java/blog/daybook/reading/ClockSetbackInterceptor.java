package blog.daybook.reading;

import blog.daybook.posts.queries.ClockSetback;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Looks at the clock before each response is built. A timer would leave posts hidden until its next turn. */
@Component
class ClockSetbackInterceptor implements HandlerInterceptor, WebMvcConfigurer {

    private final ClockSetback setback;

    ClockSetbackInterceptor(ClockSetback setback) {
        this.setback = setback;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        setback.check();
        return true;
    }
}
