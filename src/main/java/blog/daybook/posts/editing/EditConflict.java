package blog.daybook.posts.editing;

import blog.daybook.posts.PostEdit;

/** Somebody else saved the post after this edit began. The refused text is kept as a revision. */
public class EditConflict extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient PostEdit refused;

    EditConflict(PostEdit refused) {
        this.refused = refused;
    }

    public PostEdit refused() {
        return refused;
    }
}
