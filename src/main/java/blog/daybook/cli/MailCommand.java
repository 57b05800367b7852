package blog.daybook.cli;

import blog.daybook.mail.MailConfiguration;
import blog.daybook.mail.Mailer;
import blog.daybook.mail.PlainMail;
import blog.daybook.site.Addresses;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.mail.autoconfigure.MailSenderAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "mail", description = "Check the mail settings.", subcommands = MailCommand.SendTest.class)
final class MailCommand {

    private MailCommand() {}

    @Command(name = "test", description = "Send one message, and explain a failure. The blog may be running.")
    static final class SendTest extends Subcommand {

        @Parameters(paramLabel = "ADDRESS", description = "Where the message goes.")
        String address = "";

        @Override
        public void run() {
            try (ConfigurableApplicationContext beans = launcher().openWithoutDatabase(Beans.class)) {
                beans.getBean(Mailer.class)
                        .send(new PlainMail(
                                address, "A test from Daybook", "If you can read this, your blog can send mail.\n"));
            }
            out().println("The mail server took a message for " + address + ". Check that it arrives.");
        }
    }

    @ImportAutoConfiguration({SslAutoConfiguration.class, MailSenderAutoConfiguration.class})
    @Import({MailConfiguration.class, Addresses.class})
    static class Beans {}
}
