package blog.daybook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ArchitectureTest {

    private static final List<Set<String>> LAYERS = List.of(
            Set.of("text", "platform"),
            Set.of("changes", "jobs", "messages", "outbound", "routes"),
            Set.of("site", "accounts", "markup", "database"),
            Set.of("posts", "media", "server"),
            Set.of("calendar", "search", "transfer", "samples", "pagecache", "security", "mail", "views"),
            Set.of("reading", "writing", "admin", "signin", "api", "cli"),
            Set.of("fediverse", "newsletter", "statistics"),
            Set.of(""));

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("blog.daybook");

    @Test
    void aPackageImportsOnlyFromLayersBelowItsOwn() {
        assertThat(CODE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("blog.daybook"))
                        .filter(use -> !packageOf(use.getOriginClass()).equals(packageOf(use.getTargetClass())))
                        .filter(use -> layerOf(use.getTargetClass()) >= layerOf(use.getOriginClass()))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("blog.daybook.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void noPackageIsTooFullToSeeInto() {
        Map<String, Long> files = CODE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().matches(".*(package-info|__.*|\\$\\$.*)"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

        assertThat(files).allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(25));
    }

    @Test
    void onlyOnePackageTouchesTheInternalsOfH2() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..database.engine.h2")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(CODE);
    }

    @Test
    void theImporterKnowsNoFormat() {
        noClasses()
                .that()
                .resideInAnyPackage("..transfer.importing..", "..transfer.model..", "..transfer.io..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..transfer.formats.*..")
                .check(CODE);
    }

    @Test
    void markupNeedsNeitherSpringNorADatabase() {
        noClasses()
                .that()
                .resideInAPackage("..daybook.markup..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql..")
                .check(CODE);
    }

    @Test
    void everyPackageStatesItsNullness() {
        assertThat(CODE.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }

    @Test
    void theModelTakesTheTimeFromTheClock() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..posts..",
                        "..site..",
                        "..accounts..",
                        "..reading..",
                        "..writing..",
                        "..calendar..",
                        "..pagecache..")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .check(CODE);
    }

    private static String packageOf(JavaClass type) {
        String[] names = type.getPackageName().split("\\.");
        return names.length > 2 ? names[2] : "";
    }

    private static int layerOf(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(packageOf(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
    }
}
