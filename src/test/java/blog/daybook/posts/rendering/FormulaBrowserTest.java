package blog.daybook.posts.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class FormulaBrowserTest extends BrowserTest {

    private static final String POST = """
            Let $`f(x) = \\sum_{n=0}^\\infty a_n x^n`$, with $`a_n \\in \\mathbb{R}`$ and $`\\frac{p}{q} < \\sqrt{2}`$, so that $`f`$ is smooth.

            $$
            \\begin{align}
            (a + b)^2 &= (a + b)(a + b) \\\\
            &= a^2 + 2ab + b^2 + \\int_0^1 \\frac{\\sin t}{t}\\,dt - \\int_0^1 \\frac{\\sin t}{t}\\,dt
            \\end{align}
            $$

            ```math
            |x| = \\begin{cases} x & \\mbox{if } x \\ge 0 \\\\ -x & \\mbox{otherwise} \\end{cases}
            ```

            $$\\begin{pmatrix} 1 & 2 & 3 \\\\ 4 & 5 & 6 \\\\ 7 & 8 & 9 \\end{pmatrix}
            \\begin{bmatrix} x \\\\ y \\\\ z \\end{bmatrix} = \\overbrace{\\begin{vmatrix} a & b \\\\ c & d \\end{vmatrix}}^{D}$$

            A wrong one, $`\\frac{1`$, shows its source.
            """;

    @Test
    void formulasHaveTheirFontsAndStayWithinThePage() {
        Page page = readersTab();
        page.navigate(path(publish("Some formulas", "content", POST)));

        assertThat(page.evaluate("""
                        async () => [...await document.fonts.ready]
                            .filter(font => font.status === 'loaded').map(font => font.family).join()""").toString()).contains("KaTeX_Main", "KaTeX_Math", "KaTeX_Size");
        assertThat(page.evaluate("""
                        [...document.querySelectorAll('.formula')]
                            .filter(box => box.scrollWidth > box.clientWidth).length""")).isEqualTo(0);
        assertAccessible(page);
        assertFitsAPhone(page);
    }
}
