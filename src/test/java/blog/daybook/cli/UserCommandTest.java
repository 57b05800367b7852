package blog.daybook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class UserCommandTest {

    @Test
    void accountsAreAddedChangedAndListedButTheLastAdminStays(@TempDir Path data) {
        Installation blog = Installation.on(Installation.On.H2, data);

        assertThat(blog.run("user", "add", "Ada", "--role", "admin", "--name", "Ada L")
                        .succeeded())
                .containsPattern("only once: \\w{20}");
        assertThat(blog.run("user", "role", "ada", "author").failed()).contains("last admin");
        assertThat(blog.run("user", "password", "ada", "--password=short").failed())
                .contains("8 characters");
        assertThat(blog.run("user", "disable", "bob").failed()).contains("no account called bob");
        assertThat(blog.run("user", "add", "eve", "--password=").failed()).contains("empty");
        assertThat(blog.run("user", "reset-second-factor", "ada").succeeded()).contains("password alone");
        assertThat(blog.run("user", "role", "ada").status()).isEqualTo(2);
        assertThat(blog.run("user", "list").succeeded()).containsPattern("ada +admin +active +Ada L");
    }
}
