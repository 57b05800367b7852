package blog.daybook.server;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.PathContainer.PathSegment;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * Speeds up the search for a controller. For a path with a variable, Spring tests every condition of every mapping.
 * Most mappings can be passed over, because they begin with another word, such as {@code admin}.
 */
@Configuration(proxyBeanMethods = false)
class HandlerMappingConfiguration implements WebMvcRegistrations {

    @Override
    public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
        return new FirstSegmentHandlerMapping();
    }

    private static final class FirstSegmentHandlerMapping extends RequestMappingHandlerMapping {

        private static final Pattern LITERAL = Pattern.compile("[\\w.-]+");

        /** It has no entry for a mapping that can begin with any segment. */
        private final Map<RequestMappingInfo, Set<String>> firstSegments = new ConcurrentHashMap<>();

        @Override
        protected void registerHandlerMethod(Object handler, Method method, RequestMappingInfo mapping) {
            super.registerHandlerMethod(handler, method, mapping);
            Set<String> segments = mapping.getPatternValues().stream()
                    .map(pattern -> firstSegmentOf(PathContainer.parsePath(pattern)))
                    .collect(Collectors.toUnmodifiableSet());
            if (segments.stream().allMatch(LITERAL.asMatchPredicate())) {
                firstSegments.put(mapping, segments);
            }
        }

        @Override
        protected @Nullable HandlerMethod lookupHandlerMethod(String path, HttpServletRequest request)
                throws Exception {
            return super.lookupHandlerMethod(path, new SegmentedRequest(request));
        }

        @Override
        protected @Nullable RequestMappingInfo getMatchingMapping(
                RequestMappingInfo mapping, HttpServletRequest request) {
            Set<String> segments = firstSegments.get(mapping);
            boolean elsewhere = segments != null
                    && request instanceof SegmentedRequest segmented
                    && !segments.contains(segmented.firstSegment);
            return elsewhere ? null : super.getMatchingMapping(mapping, request);
        }
    }

    private static final class SegmentedRequest extends HttpServletRequestWrapper {

        private final String firstSegment;

        SegmentedRequest(HttpServletRequest request) {
            super(request);
            firstSegment = firstSegmentOf(
                    ServletRequestPathUtils.getParsedRequestPath(request).pathWithinApplication());
        }
    }

    private static String firstSegmentOf(PathContainer path) {
        List<PathContainer.Element> elements = path.elements();
        return elements.size() > 1 && elements.get(1) instanceof PathSegment segment ? segment.valueToMatch() : "";
    }
}
