package blog.daybook.posts.rendering;

import blog.daybook.markup.Markup;
import blog.daybook.markup.Pictures;
import blog.daybook.site.VideoHosts;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class MarkupConfiguration {

    @Bean
    Markup markup(VideoHosts videoHosts, Pictures pictures) {
        return new Markup(videoHosts.videoHosts(), pictures);
    }
}
