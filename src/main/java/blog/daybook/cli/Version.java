package blog.daybook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Objects;
import org.springframework.core.io.ClassPathResource;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. The build or {@code git archive} writes the commit into {@code commit.txt}. */
final class Version implements IVersionProvider {

    @Override
    public String[] getVersion() throws IOException {
        String version =
                Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
        return new String[] {describe(version, new ClassPathResource("commit.txt").getContentAsString(UTF_8))};
    }

    static String describe(String version, String commitFile) {
        String commit = commitFile.strip();
        return "Daybook %s, commit %s".formatted(version, commit.matches("[0-9a-f]+(-dirty)?") ? commit : "unknown");
    }
}
