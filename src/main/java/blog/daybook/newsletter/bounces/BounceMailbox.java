package blog.daybook.newsletter.bounces;

import blog.daybook.mail.MailConfiguration;
import jakarta.mail.FetchProfile;
import jakarta.mail.Folder;
import jakarta.mail.Message;
import jakarta.mail.MessageRemovedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Store;
import jakarta.mail.UIDFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The open mailbox. It is only read, and nothing in it is marked or deleted, because a person may use it too. */
final class BounceMailbox implements AutoCloseable {

    /** A report says what it has to say at its start. The rest is a copy of our own message. */
    private static final int MOST_BYTES = 128 * 1024;

    private static final int BATCH = 200;

    private final Session session;
    private final Store store;
    private final Folder folder;

    BounceMailbox(BounceSettings settings) throws MessagingException {
        Properties properties = new Properties();
        boolean remote = !MailConfiguration.isThisMachine(settings.host());
        properties.setProperty("mail.imap.ssl.enable", String.valueOf(settings.usesSsl()));
        properties.setProperty("mail.imap.starttls.required", String.valueOf(remote && !settings.usesSsl()));
        properties.setProperty("mail.imap.connectiontimeout", "10000");
        properties.setProperty("mail.imap.timeout", "30000");
        properties.setProperty("mail.imap.peek", "true");
        session = Session.getInstance(properties);
        store = session.getStore("imap");
        store.connect(settings.host(), settings.port(), settings.username(), settings.password());
        try {
            folder = store.getFolder(settings.folder());
            folder.open(Folder.READ_ONLY);
        } catch (MessagingException e) {
            store.close();
            throw e;
        }
    }

    /** The numbers of messages can be compared only while this stays the same. */
    long uidValidity() throws MessagingException {
        return ((UIDFolder) folder).getUIDValidity();
    }

    /** Reads the next messages after a number, and returns the last number that it has read. */
    long readAfter(long uid, Consumer<BounceReport> reports) throws MessagingException, IOException {
        UIDFolder numbered = (UIDFolder) folder;
        Message[] later = numbered.getMessagesByUID(uid + 1, UIDFolder.MAXUID);
        Message[] batch = Stream.of(later).filter(Objects::nonNull).limit(BATCH).toArray(Message[]::new);
        FetchProfile headers = new FetchProfile();
        headers.add("Content-Type");
        folder.fetch(batch, headers);
        long last = uid;
        for (Message message : batch) {
            long number = numbered.getUID(message);
            // A range that begins past the end still gives the last message.
            if (number > uid) {
                reportIn(message).ifPresent(reports);
                last = Math.max(last, number);
            }
        }
        return last;
    }

    private Optional<BounceReport> reportIn(Message message) throws MessagingException, IOException {
        Start start = new Start();
        try {
            String[] type = message.getHeader("Content-Type");
            if (type == null || !type[0].toLowerCase(Locale.ROOT).contains("multipart/")) {
                return Optional.empty();
            }
            message.writeTo(start);
        } catch (MessageRemovedException e) {
            return Optional.empty();
        } catch (IOException e) {
            if (start.bytes.size() < MOST_BYTES) {
                throw e;
            }
        }
        return BounceReport.parse(session, start.bytes.toByteArray());
    }

    @Override
    public void close() throws MessagingException {
        store.close();
    }

    /** Ends the download once it has enough, since anybody can send the mailbox a huge message. */
    private static final class Start extends OutputStream {

        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] more, int offset, int length) throws IOException {
            bytes.write(more, offset, length);
            if (bytes.size() >= MOST_BYTES) {
                throw new IOException("The rest is not needed");
            }
        }
    }
}
