package blog.daybook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VersionTest {

    @Test
    void itNamesTheCommitIfTheBuildKnewIt() {
        assertThat(Version.describe("1.0.0", "c158914\r\n")).isEqualTo("Daybook 1.0.0, commit c158914");
        assertThat(Version.describe("1.0.0", "c158914-dirty\n")).isEqualTo("Daybook 1.0.0, commit c158914-dirty");
        assertThat(Version.describe("1.0.0", "$Format:%h$\n")).isEqualTo("Daybook 1.0.0, commit unknown");
    }
}
