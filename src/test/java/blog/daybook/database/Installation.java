package blog.daybook.database;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.DaybookApplication;
import blog.daybook.cli.Daybook;
import blog.daybook.database.engine.Engine;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.util.function.ThrowingFunction;

/** A data folder and a database, on which tests run commands in this JVM. */
public record Installation(Path data, List<String> flags) {

    public enum On {
        H2,
        POSTGRESQL
    }

    public static Installation on(On database, Path data) {
        Installation onH2 = new Installation(data, List.of("--daybook.data=" + data));
        return onH2.with("--spring.datasource.url=" + (database == On.H2 ? "" : TestPostgres.newDatabase()));
    }

    public Installation with(String flag) {
        return new Installation(
                data, Stream.concat(flags.stream(), Stream.of(flag)).toList());
    }

    public Result run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Daybook.commandLine(DaybookApplication.class)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(Stream.of(arguments).map(String::valueOf), flags.stream())
                        .toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    /** The beans of the database package, for as long as the work takes. */
    public <T> T using(ThrowingFunction<BeanFactory, T> work) {
        try (var beans = new SpringApplicationBuilder(Beans.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .lazyInitialization(true)
                .run(flags.toArray(String[]::new))) {
            return work.apply(beans);
        }
    }

    public void use(ThrowingConsumer<BeanFactory> work) {
        using(beans -> {
            work.accept(beans);
            return beans;
        });
    }

    public Installation filled() {
        use(beans -> {
            beans.getBean(Migrations.class).migrate();
            SampleRows.fill(beans.getBean(Engine.class));
        });
        return this;
    }

    public Map<String, List<String>> rows() {
        return using(beans -> SampleRows.of(beans.getBean(Engine.class)));
    }

    public record Result(int status, String out, String err) {

        public String succeeded() {
            assertThat(status).as(err).isZero();
            return out;
        }

        public String failed() {
            assertThat(status).as(out + err).isOne();
            assertThat(err).doesNotContain("Exception", "\tat ");
            return err;
        }
    }

    @ComponentScan({"blog.daybook.platform", "blog.daybook.database"})
    static class Beans {}
}
