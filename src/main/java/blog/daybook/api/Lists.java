package blog.daybook.api;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.site.Addresses;
import blog.daybook.views.Paging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.UriComponentsBuilder;

/** Pages a JSON list, with the headers that say where the rest is. */
@Component
public class Lists {

    private static final int MOST_PER_PAGE = 100;

    private final Addresses addresses;

    Lists(Addresses addresses) {
        this.addresses = addresses;
    }

    public <T> ResponseEntity<List<T>> of(Page<T> page, String path, Map<String, String> filters) {
        List<String> links = new ArrayList<>();
        ObjIntConsumer<String> link = (relation, number) -> {
            UriComponentsBuilder url = UriComponentsBuilder.fromUriString(addresses.absolute(path));
            new TreeMap<>(filters).forEach(url::queryParam);
            links.add("<%s>; rel=\"%s\""
                    .formatted(
                            url.queryParam("page", number)
                                    .queryParam("per_page", page.getSize())
                                    .build(),
                            relation));
        };
        if (page.hasNext()) {
            link.accept("next", page.getNumber() + 2);
        }
        if (page.hasPrevious()) {
            link.accept("prev", page.getNumber());
        }
        link.accept("first", 1);
        link.accept("last", Math.max(1, page.getTotalPages()));
        return ResponseEntity.ok()
                .header(HttpHeaders.LINK, String.join(", ", links))
                .header("X-Total-Count", String.valueOf(page.getTotalElements()))
                .body(page.getContent());
    }

    /** The {@code page} and {@code per_page} parameters. */
    public record PageParameters(
            @Nullable Integer page,
            @BindParam("per_page") @Nullable Integer perPage) {

        public Pageable pageable(int usualSize) {
            int size = requireNonNullElse(perPage, usualSize);
            if (size < 1) {
                throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
            }
            return Paging.requested(requireNonNullElse(page, 1), Math.min(size, MOST_PER_PAGE));
        }
    }
}
