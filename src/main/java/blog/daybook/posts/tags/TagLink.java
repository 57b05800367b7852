package blog.daybook.posts.tags;

/** As much of a tag as a link to it needs. */
public record TagLink(long id, String slug, String name) {

    public String path() {
        return "/tags/" + slug + "/";
    }
}
