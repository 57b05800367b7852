package blog.daybook.pagecache;

import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/**
 * Hands a page to the system in one write. Tomcat would send 8 KB at a time, and a node that died between two pieces
 * would leave a reader with half a page: a balancer tries the next node only if it has passed nothing on.
 */
@Component
@ConditionalOnWebApplication
class WholeWrites implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    /** Each open connection holds this much heap, which {@code server.tomcat.max-connections} allows for. */
    private static final DataSize LARGEST = DataSize.ofKilobytes(32);

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addConnectorCustomizers(
                connector -> connector.setProperty("socket.appWriteBufSize", Long.toString(LARGEST.toBytes())));
    }
}
