package blog.daybook.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.IDNA;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.UnsupportedEncodingException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an address as people write it, and gives it as every mail server takes it. */
public final class MailAddresses {

    private static final Pattern DOMAIN = Pattern.compile("(?<=@)[^@<>\\s]+(?=>?$)");
    private static final Pattern SENDABLE = Pattern.compile("[ -~]+@[!-~]+");

    /** The JDK's own IDN follows the rules of 2003, which turn straße.example into another domain. */
    private static final IDNA PUNYCODE = IDNA.getUTS46Instance(
            IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.USE_STD3_RULES | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ);

    private MailAddresses() {}

    public static boolean isSendable(String text) {
        return parse(text).isPresent();
    }

    /** One spelling of an address, to compare it by: in lower case, with its domain in Punycode. */
    public static String normalise(String text) {
        return parse(text).map(InternetAddress::getAddress).orElse(text).toLowerCase(Locale.ROOT);
    }

    /** Empty unless the text is one address, with or without a name, that has only ASCII before its @. */
    static Optional<InternetAddress> parse(String text) {
        try {
            InternetAddress parsed = new InternetAddress(withAsciiDomain(text.strip()), true);
            if (parsed.isGroup() || !SENDABLE.matcher(parsed.getAddress()).matches()) {
                return Optional.empty();
            }
            return Optional.of(new InternetAddress(parsed.getAddress(), parsed.getPersonal(), UTF_8.name()));
        } catch (AddressException | UnsupportedEncodingException e) {
            return Optional.empty();
        }
    }

    private static String withAsciiDomain(String text) throws AddressException {
        Matcher domain = DOMAIN.matcher(text);
        if (!domain.find() || domain.group().matches("\\p{ASCII}+")) {
            return text;
        }
        IDNA.Info outcome = new IDNA.Info();
        StringBuilder ascii = PUNYCODE.nameToASCII(domain.group(), new StringBuilder(), outcome);
        if (outcome.hasErrors()) {
            throw new AddressException("Not a domain", text);
        }
        return text.substring(0, domain.start()) + ascii + text.substring(domain.end());
    }
}
