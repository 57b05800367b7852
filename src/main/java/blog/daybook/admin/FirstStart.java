package blog.daybook.admin;

import blog.daybook.accounts.Accounts;
import blog.daybook.messages.InvalidInput;
import blog.daybook.platform.Failure;
import blog.daybook.routes.SignInPage;
import blog.daybook.site.Addresses;
import blog.daybook.text.Secrets;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Makes sure that somebody can sign in before the port opens, and says where the blog is once it has. */
@Component
@SuppressWarnings("SystemOut") // For the person at the terminal. The password must stay out of the log.
class FirstStart implements SmartInitializingSingleton {

    private static final int PASSWORD_LENGTH = 20;

    private final Accounts accounts;
    private final Addresses addresses;
    private final String configuredPassword;
    private final boolean serving;

    FirstStart(Accounts accounts, Addresses addresses, Environment environment) {
        this.accounts = accounts;
        this.addresses = addresses;
        this.configuredPassword = environment.getProperty("daybook.admin-password", "");
        this.serving = environment.getProperty("server.port", Integer.class, 0) >= 0;
    }

    @Override
    public void afterSingletonsInstantiated() {
        String password = configuredPassword.isEmpty() ? Secrets.random(PASSWORD_LENGTH) : configuredPassword;
        try {
            if (serving
                    && !accounts.hasWorkingAdmin()
                    && accounts.ensureAdmin(password)
                    && configuredPassword.isEmpty()) {
                System.out.printf(
                        "%nSign in as %s with this password, which is shown only once: %s%n%n",
                        Accounts.FIRST_ADMIN, password);
            }
        } catch (InvalidInput e) {
            throw new Failure("DAYBOOK_ADMIN_PASSWORD cannot be used. " + e.getMessage(), e);
        }
    }

    @EventListener(ApplicationReadyEvent.class)
    void announce() {
        if (serving) {
            System.out.printf(
                    "Daybook is serving at %s/ (write at %s)%n", addresses.base(), addresses.absolute(SignInPage.PATH));
        }
    }
}
