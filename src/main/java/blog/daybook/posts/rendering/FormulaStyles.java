package blog.daybook.posts.rendering;

import blog.daybook.markup.formulas.KatexFiles;
import blog.daybook.text.Secrets;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The style sheet of formulas, under an address that is named after its content. It is read when first needed. */
@Component
public class FormulaStyles {

    public static final String PATH = "/assets/formulas/";
    public static final String FILE_NAME = "formulas.css";

    private static final int FINGERPRINT_LENGTH = 12;

    private final SingletonSupplier<String> css = SingletonSupplier.of(KatexFiles::styleSheet);
    private final SingletonSupplier<String> fingerprint =
            SingletonSupplier.of(() -> Secrets.sha256(css()).substring(0, FINGERPRINT_LENGTH));

    public String css() {
        return css.obtain();
    }

    public String fingerprint() {
        return fingerprint.obtain();
    }

    String path() {
        return PATH + fingerprint() + "/" + FILE_NAME;
    }
}
