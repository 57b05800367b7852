package blog.daybook.cli.importing;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.ClassPathResource;

/**
 * Keeps Java's optimising compiler to the code that loops over text and database pages. Compiling the frameworks too
 * takes a third of an import's processor time, and pays back only in a process that runs for much longer.
 */
public final class CompilerDirectives {

    private static final Logger LOG = LoggerFactory.getLogger(CompilerDirectives.class);

    private CompilerDirectives() {}

    /** The directives hold until the process ends. A JVM that does not know them runs the import all the same. */
    public static void addForImport() {
        try {
            Path file = Files.createTempFile("daybook-directives", ".json");
            try {
                Files.write(file, new ClassPathResource("import-directives.json").getContentAsByteArray());
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {'"' + file.toString() + '"'}},
                                new String[] {String[].class.getName()});
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | JMRuntimeException e) {
            LOG.debug("The compiler keeps its usual settings", e);
        }
    }
}
