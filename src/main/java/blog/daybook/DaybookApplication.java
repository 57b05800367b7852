package blog.daybook;

import blog.daybook.cli.Daybook;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class DaybookApplication {

    public static void main(String[] args) {
        int status = Daybook.commandLine(DaybookApplication.class).execute(args);
        if (status != 0) {
            System.exit(status);
        }
    }
}
