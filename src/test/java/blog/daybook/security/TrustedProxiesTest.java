package blog.daybook.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class TrustedProxiesTest {

    @ParameterizedTest
    @CsvSource({
        "'', X-Forwarded-For, 10.0.0.7",
        "10.1.0.0/16, Forwarded, 10.0.0.7",
        "10.0.0.7, X-Forwarded-For,",
        "'', Accept,"
    })
    void aProxyIsUntrustedIfItForwardsAndIsNotNamed(String trusted, String header, String untrusted) throws Exception {
        TrustedProxies proxies = new TrustedProxies(trusted);
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr("10.0.0.7");
        request.addHeader(header, "192.0.2.1");
        MockFilterChain chain = new MockFilterChain();

        proxies.doFilter(request, new MockHttpServletResponse(), chain);

        assertThat(proxies.untrustedProxyOf((HttpServletRequest) chain.getRequest()))
                .isEqualTo(Optional.ofNullable(untrusted));
    }
}
