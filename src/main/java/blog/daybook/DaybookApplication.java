package blog.daybook;

import blog.daybook.cli.Daybook;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.aot.AbstractAotProcessor;

@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class DaybookApplication {

    public static void main(String[] args) {
        if (Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)) {
            // The build, preparing the beans of "serve" ahead of time. It ends the run with an exception of its own.
            SpringApplication.run(DaybookApplication.class, args);
        }
        int status = Daybook.commandLine(DaybookApplication.class).execute(args);
        if (status != 0) {
            System.exit(status);
        }
    }
}
