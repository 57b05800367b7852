package blog.daybook.views;

import blog.daybook.platform.NotFound;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * The current page of a list, and the links to its neighbours.
 *
 * @param previous a link, or empty on the first page
 * @param next a link, or empty on the last page
 */
public record Paging(int number, int count, String previous, String next) {

    /** The page that a {@code page} parameter asks for. */
    public static Pageable requested(int number, int size) {
        if (number < 1) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
        }
        // JPA refuses an offset that is not an int. No list is that long, so the page is empty either way.
        return PageRequest.of(Math.min(number, Integer.MAX_VALUE / size) - 1, size);
    }

    /** The url is that of the first page, and may have a query. A page past the last is not found. */
    public static Paging of(Page<?> page, String url) {
        if (page.isEmpty() && !page.isFirst()) {
            throw new NotFound();
        }
        int number = page.getNumber() + 1;
        return new Paging(
                number,
                page.getTotalPages(),
                page.hasPrevious() ? urlOf(url, number - 1) : "",
                page.hasNext() ? urlOf(url, number + 1) : "");
    }

    public static String urlOf(String url, int number) {
        return number == 1 ? url : url + (url.contains("?") ? "&page=" : "?page=") + number;
    }
}
