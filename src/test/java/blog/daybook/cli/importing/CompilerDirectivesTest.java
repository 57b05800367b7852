package blog.daybook.cli.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;

class CompilerDirectivesTest {

    @Test
    void theCompilerTakesThem() throws JMException {
        CompilerDirectives.addForImport(Path.of("pom.xml"));

        Object inForce = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesPrint",
                        null,
                        null);

        assertThat(inForce).asString().contains("org/h2/mvstore/", "Exclude:true");
    }

    @Test
    void theClassesThatTheyNameExist() throws IOException {
        String directives = new ClassPathResource("import-directives.json").getContentAsString(UTF_8);

        assertThat(Pattern.compile("\"([\\w/]+)\\.").matcher(directives).results())
                .isNotEmpty()
                .extracting(name -> new ClassPathResource(name.group(1) + ".class"))
                .allMatch(ClassPathResource::exists);
    }
}
