package blog.daybook.admin;

import blog.daybook.site.Site;
import blog.daybook.transfer.formats.html.HtmlExport;
import blog.daybook.transfer.formats.markdown.MarkdownExport;
import blog.daybook.transfer.formats.wordpress.WxrExport;
import blog.daybook.transfer.io.Output;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.zip.ZipOutputStream;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/admin/export")
class ExportsController {

    private final MarkdownExport markdown;
    private final WxrExport wxr;
    private final HtmlExport html;
    private final Site site;

    ExportsController(MarkdownExport markdown, WxrExport wxr, HtmlExport html, Site site) {
        this.markdown = markdown;
        this.wxr = wxr;
        this.html = html;
        this.site = site;
    }

    @GetMapping
    String index() {
        return "desk/export";
    }

    @GetMapping("/markdown")
    void markdown(HttpServletResponse response) throws IOException {
        sendZip(response, "markdown.zip", markdown::writeTo);
    }

    @GetMapping("/wxr")
    void wxr(HttpServletResponse response) throws IOException {
        Download.send(response, dated("wordpress.xml"), MediaType.APPLICATION_XML_VALUE, wxr::writeTo);
    }

    @GetMapping("/html")
    void html(HttpServletResponse response) throws IOException {
        sendZip(response, "site.zip", html::writeTo);
    }

    private void sendZip(HttpServletResponse response, String name, Export export) throws IOException {
        Download.send(response, dated(name), "application/zip", out -> {
            // It is not closed after a failure, because closing would make half an archive look complete.
            ZipOutputStream zip = new ZipOutputStream(out);
            export.writeTo(Output.into(zip));
            zip.close();
        });
    }

    private String dated(String name) {
        return "daybook-" + site.today() + "-" + name;
    }

    @FunctionalInterface
    private interface Export {
        void writeTo(Output output) throws IOException;
    }
}
