package blog.daybook.api;

import blog.daybook.posts.queries.PublicTags;
import blog.daybook.posts.queries.TagCount;
import blog.daybook.site.Addresses;
import java.util.List;
import java.util.Map;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class TagsResource {

    private static final int PER_PAGE = 100;

    private final PublicTags tags;
    private final Lists lists;
    private final Addresses addresses;

    TagsResource(PublicTags tags, Lists lists, Addresses addresses) {
        this.tags = tags;
        this.lists = lists;
        this.addresses = addresses;
    }

    @GetMapping("/tags.json")
    ResponseEntity<List<TagJson>> index(Lists.PageParameters paging) {
        Pageable page = paging.pageable(PER_PAGE);
        List<TagCount> all = tags.all();
        List<TagJson> slice = all.stream()
                .skip(page.getOffset())
                .limit(page.getPageSize())
                .map(used -> new TagJson(
                        used.tag().name(),
                        used.tag().slug(),
                        addresses.absolute(used.tag().path()),
                        used.posts()))
                .toList();
        return lists.of(new PageImpl<>(slice, page, all.size()), "/tags.json", Map.of());
    }

    record TagJson(String name, String slug, String url, long postsCount) {}
}
