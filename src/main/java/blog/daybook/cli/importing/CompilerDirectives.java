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
import org.springframework.util.unit.DataSize;

/**
 * Keeps Java's optimising compiler to the code that loops over text, pixels and database pages. Compiling the frameworks
 * too takes a third of an import's processor time, and pays back only in an import that runs for minutes.
 */
public final class CompilerDirectives {

    private static final Logger LOG = LoggerFactory.getLogger(CompilerDirectives.class);

    /** On two cores, the directives save time with an export of 144 MB, and cost time with one of 718 MB. */
    private static final DataSize LARGEST_EXPORT = DataSize.ofMegabytes(400);

    private CompilerDirectives() {}

    /** The directives hold until the process ends. A JVM that does not know them runs the import all the same. */
    public static void addForImport(Path export) {
        if (export.toFile().length() > LARGEST_EXPORT.toBytes()) {
            return;
        }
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
