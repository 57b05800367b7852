package blog.daybook.mail;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.platform.Failure;
import blog.daybook.site.Addresses;
import jakarta.mail.internet.InternetAddress;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.util.StringUtils;

/** Checks the mail settings at the start. It needs no database, so that "mail test" can import it alone. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(MailConfiguration.MailSettings.class)
public class MailConfiguration {

    /** Other names are not looked up, because the answer could differ by the time of connecting. */
    private static final Pattern THIS_MACHINE =
            Pattern.compile("(?i)localhost\\.?|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)]?");

    @Bean
    Mailer mailer(ObjectProvider<JavaMailSenderImpl> configured, MailSettings settings, Addresses addresses) {
        JavaMailSenderImpl server = configured.getIfAvailable(JavaMailSenderImpl::new);
        String host = requireNonNullElse(server.getHost(), "").strip();
        if (StringUtils.containsWhitespace(host) || host.contains("/")) {
            throw new Failure(
                    "SPRING_MAIL_HOST cannot be \"" + host + "\"; give only the name, such as smtp.example.org.");
        }
        server.setHost(host);
        Properties session = server.getJavaMailProperties();
        String prefix = "mail." + requireNonNullElse(server.getProtocol(), "smtp") + ".";
        // With the protocol smtps, Jakarta Mail ignores the timeouts that are set for smtp.
        for (String timeout : List.of("connectiontimeout", "timeout", "writetimeout")) {
            session.computeIfAbsent(prefix + timeout, missing -> session.get("mail.smtp." + timeout));
        }
        if (StringUtils.hasLength(server.getPassword()) && !isThisMachine(host) && !settings.mailAllowPlainPassword()) {
            // A connection that uses TLS from the start also satisfies this requirement.
            session.setProperty(prefix + "starttls.required", "true");
        }
        return new Mailer(server, sender(settings.mailFrom(), requireNonNullElse(server.getUsername(), ""), addresses));
    }

    /** Whether a password may go to this host without TLS. */
    public static boolean isThisMachine(String host) {
        return THIS_MACHINE.matcher(host).matches();
    }

    private static InternetAddress sender(String configured, String login, Addresses addresses) {
        if (!configured.isBlank()) {
            return MailAddresses.parse(configured)
                    .orElseThrow(() -> new Failure("DAYBOOK_MAIL_FROM cannot be \"" + configured
                            + "\"; give one address such as blog@example.org or My Blog <blog@example.org>,"
                            + " with no comment after it."));
        }
        String blogHost = addresses.origin().replaceAll("^\\w+://|:\\d+$", "");
        return MailAddresses.parse(login)
                .or(() -> MailAddresses.parse("daybook@" + blogHost))
                .or(() -> MailAddresses.parse("daybook@localhost"))
                .orElseThrow();
    }

    /** @param mailAllowPlainPassword whether the password may go to another machine without TLS */
    @ConfigurationProperties("daybook")
    record MailSettings(
            @DefaultValue("") String mailFrom,
            @DefaultValue("false") boolean mailAllowPlainPassword) {}
}
