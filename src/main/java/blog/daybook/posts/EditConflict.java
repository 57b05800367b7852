package blog.daybook.posts;

/** Somebody else saved the post after this edit began. The refused text is kept as a revision. */
public class EditConflict extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int currentVersion;

    EditConflict(int currentVersion) {
        this.currentVersion = currentVersion;
    }

    public int currentVersion() {
        return currentVersion;
    }
}
