package blog.daybook.views;

import blog.daybook.platform.DataFolder;
import java.io.IOException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.FileSystemUtils;

/** The theme that a test has put in the data folder. */
public final class OwnTheme {

    private OwnTheme() {}

    /** The blog is told at once, so that it does not empty its caches in the middle of the next test. */
    public static void remove(BeanFactory beans) throws IOException {
        FileSystemUtils.deleteRecursively(beans.getBean(DataFolder.class).root().resolve("theme"));
        beans.getBean(Theme.class).watch();
    }
}
