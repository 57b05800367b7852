package blog.daybook.admin;

import blog.daybook.site.Site;
import blog.daybook.transfer.html.HtmlExport;
import blog.daybook.transfer.markdown.MarkdownExport;
import blog.daybook.transfer.source.Output;
import blog.daybook.transfer.wordpress.WxrExport;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipOutputStream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** Streams exports. An archive that fails halfway gets no directory, so that no program takes it for whole. */
@Controller
@ConditionalOnWebApplication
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
        ZipOutputStream zip = new ZipOutputStream(download(response, "markdown.zip", "application/zip"));
        markdown.writeTo(Output.into(zip));
        zip.close();
    }

    @GetMapping("/wxr")
    void wxr(HttpServletResponse response) throws IOException {
        wxr.writeTo(download(response, "wordpress.xml", MediaType.APPLICATION_XML_VALUE));
    }

    @GetMapping("/html")
    void html(HttpServletResponse response) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(download(response, "site.zip", "application/zip"));
        html.writeTo(Output.into(zip));
        zip.close();
    }

    private OutputStream download(HttpServletResponse response, String name, String type) throws IOException {
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename("daybook-" + site.today() + "-" + name)
                        .build()
                        .toString());
        return response.getOutputStream();
    }
}
