package blog.daybook.cli;

/**
 * A picocli command from a package that this one must not import. It is found as a {@link java.util.ServiceLoader}
 * service, because the command line is read before Spring starts.
 */
public interface AddedCommand {}
