package blog.daybook.operations;

import static blog.daybook.operations.Writes.comment;
import static blog.daybook.operations.Writes.idOf;
import static blog.daybook.operations.Writes.png;
import static blog.daybook.operations.Writes.publish;
import static blog.daybook.operations.Writes.upload;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.Ports;
import blog.daybook.testing.Programs;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the package's configuration with only its name, ports and certificate changed. */
class NginxIT {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "/blog"})
    void thePackagedConfigurationServesTheBlogOverHttps(String subPath) throws Exception {
        Programs.require("nginx");
        int http = Ports.free();
        int https = Ports.free();
        String base = "https://localhost:" + https + subPath;
        SSLContext trust = newCertificate();
        try (Server server = Server.installed(folder.resolve("blog"));
                Nginx nginx = new Nginx(folder, configuration(http, https, server.port(), subPath))) {
            server.with("DAYBOOK_BASE_URL", base)
                    .with("DAYBOOK_TRUSTED_PROXIES", "127.0.0.1")
                    .without("DAYBOOK_COMMENTS_PER_MINUTE")
                    .start();
            Visitor reader =
                    new Visitor(base, HttpClient.newBuilder().sslContext(trust).build());

            assertThat(reader.get("http://127.0.0.1:" + http + subPath + "/")
                            .expect(301)
                            .header("Location"))
                    .isEqualTo(base + "/");
            Reply post = anAuthorWrites(reader.as("admin", Server.PASSWORD), base);
            everyLinkLeadsBackThroughTheProxy(reader, post, base);
            rateLimitsSeeTheRealClient(reader, new Visitor("http://127.0.0.1:" + server.port() + subPath), idOf(post));
            assertThat(server.log() + nginx.log()).doesNotContain("WARN", "ERROR", "[error]");
        }
    }

    private static Reply anAuthorWrites(Visitor admin, String base) {
        String picture = upload(admin, png(1)).expect(201).json().get("url").asString();
        assertThat(picture).startsWith(base + "/media/");
        Reply saved = admin.submit("/posts", "title", "From the form", "content", "Text");
        assertThat(admin.follow(saved).expect(200).text()).contains("From the form");
        assertThat(admin.get("/admin/backup.zip").expect(200).text()).startsWith("PK");
        String padding = "\n\n" + "word ".repeat(20_000);
        return publish(
                        admin,
                        "Behind nginx",
                        "![A picture](" + picture.substring(base.length()) + ")" + padding,
                        "proxy")
                .expect(201);
    }

    private static void everyLinkLeadsBackThroughTheProxy(Visitor reader, Reply post, String base) {
        String url = post.json().get("url").asString();
        assertThat(url).startsWith(base + "/");
        assertThat(URI.create(url).resolve(reader.get("/posts/" + idOf(post)).header("Location")))
                .hasToString(url);
        var page = Jsoup.parse(
                reader.with("X-Forwarded-Host", "elsewhere.example")
                        .get(url)
                        .expect(200)
                        .text(),
                url);
        List<String> links = page.select("a[href], link[href], img[src]").stream()
                .map(element -> element.absUrl(element.hasAttr("src") ? "src" : "href"))
                .distinct()
                .toList();
        assertThat(links).anyMatch(link -> link.contains("/media/")).allSatisfy(link -> {
            assertThat(link).startsWith(base + "/");
            assertThat(reader.get(link).status()).as(link).isIn(200, 401);
        });
        assertThat(reader.get("/feed.xml").expect(200).text())
                .contains(url)
                .doesNotContain("http://localhost", "127.0.0.1");
    }

    /** The test's own address is the proxy's, so it can also play the proxy for a reader from elsewhere. */
    private static void rateLimitsSeeTheRealClient(Visitor reader, Visitor proxy, long post) {
        List<Integer> statuses = IntStream.range(0, 15)
                .mapToObj(
                        number -> comment(reader.with("X-Forwarded-For", "192.0.2." + number), post, "Remark " + number)
                                .status())
                .toList();
        assertThat(statuses).startsWith(201).contains(429);
        comment(proxy.with("X-Forwarded-For", "192.0.2.200"), post, "Another reader")
                .expect(201);
    }

    private String configuration(int http, int https, int daybook, String subPath) throws IOException {
        return Files.readString(Path.of("src/packaging/linux/nginx.conf"))
                .replace("listen 80;", "listen 127.0.0.1:" + http + ";")
                .replace("listen [::]:80;", Nginx.hasIpv6() ? "listen [::1]:" + http + ";" : "")
                .replace("listen [::]:443 ssl http2;", Nginx.hasIpv6() ? "listen [::1]:" + https + " ssl http2;" : "")
                .replace("listen 443", "listen 127.0.0.1:" + https)
                .replace("/etc/letsencrypt/live/blog.example.org", folder.toString())
                .replace("https://blog.example.org", "https://localhost:" + https)
                .replace("127.0.0.1:8080", "127.0.0.1:" + daybook)
                .replace("location / ", "location " + subPath + "/ ")
                .replace("location /admin/", "location " + subPath + "/admin/");
    }

    private SSLContext newCertificate() throws Exception {
        String command = Programs.require("openssl")
                + " req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost -keyout privkey.pem -out fullchain.pem";
        assertThat(new ProcessBuilder(command.split(" "))
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
        trusted.load(null, null);
        try (InputStream certificate = Files.newInputStream(folder.resolve("fullchain.pem"))) {
            trusted.setCertificateEntry(
                    "blog", CertificateFactory.getInstance("X.509").generateCertificate(certificate));
        }
        TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        managers.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers.getTrustManagers(), null);
        return context;
    }
}
