package blog.daybook.signin.links;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.JobQueue;
import blog.daybook.mail.Mailer;
import blog.daybook.platform.Failure;
import blog.daybook.text.Text;
import jakarta.annotation.PreDestroy;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Decides who gets a link, and whether it is mailed or shown to an admin. */
@Service
class PasswordLinkService {

    private static final Logger LOG = LoggerFactory.getLogger(PasswordLinkService.class);

    /** Links live for an hour, so this is also how many mails strangers can cause for one account in that time. */
    private static final int MOST_ASKED_FOR = 3;

    private static final int MOST_WAITING = 200;

    private final ThreadPoolExecutor background = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(MOST_WAITING),
            new CustomizableThreadFactory("forgotten-password-"),
            new ThreadPoolExecutor.DiscardPolicy());

    private final PasswordLinks links;
    private final Authors authors;
    private final ContentWriteTemplate writes;
    private final JobQueue jobs;
    private final Mailer mailer;

    PasswordLinkService(
            PasswordLinks links, Authors authors, ContentWriteTemplate writes, JobQueue jobs, Mailer mailer) {
        this.links = links;
        this.authors = authors;
        this.writes = writes;
        this.jobs = jobs;
        this.mailer = mailer;
    }

    /** It returns before it has looked for the account, so that the time it takes does not show whether there is one. */
    void askFor(String usernameOrEmail) {
        background.execute(() -> {
            try {
                authors.findByUsernameOrEmailIgnoreCase(Text.key(usernameOrEmail), usernameOrEmail).stream()
                        .filter(author -> author.canSignIn() && canMail(author))
                        .forEach(this::mailUnlessFlooded);
            } catch (RuntimeException e) {
                LOG.warn("Cannot queue the link for a forgotten password: {}", Failure.reasonOf(e));
            }
        });
    }

    private void mailUnlessFlooded(Author author) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            if (links.countAskedFor(author.id()) < MOST_ASKED_FOR) {
                jobs.enqueue(PasswordLinkSender.JOB.job(links.add(author, false)));
            }
        });
    }

    boolean canMail(Author author) {
        return mailer.isConfigured() && !author.profile().email().isEmpty();
    }

    @Transactional
    void mailFromAdmin(Author author) {
        jobs.enqueue(PasswordLinkSender.JOB.job(links.add(author, true)));
    }

    @Transactional
    String addressForAdmin(Author author) {
        return links.newAddress(links.add(author, true));
    }

    /** It interrupts no thread, because an interrupt closes the database's file. */
    @PreDestroy
    void stop() {
        background.shutdown();
    }
}
