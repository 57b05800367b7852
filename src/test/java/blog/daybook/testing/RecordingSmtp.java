package blog.daybook.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/** A mail server on loopback for many connections at a time. It keeps what it takes, and answers as a test says. */
public final class RecordingSmtp implements AutoCloseable {

    /** As a reply, this closes the connection without a word. */
    public static final String HANG_UP = "hang up";

    private final ServerSocket listener;
    private final CompletableFuture<Void> listening;
    private final Queue<String> commands = new ConcurrentLinkedQueue<>();
    private final Map<String, String> repliesByVerb = new ConcurrentHashMap<>();
    private final Queue<Received> received = new ConcurrentLinkedQueue<>();
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private final AtomicInteger connections = new AtomicInteger();

    private volatile UnaryOperator<String> replies = command -> null;

    public RecordingSmtp(int port) throws IOException {
        listener = new ServerSocket(port, 50, InetAddress.getByName("127.0.0.1"));
        listening = CompletableFuture.runAsync(this::serve, work -> new Thread(work).start());
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** The function gets each command, or "CONNECT" for the greeting. It gives the reply, or null for the usual one. */
    public void answer(UnaryOperator<String> newReplies) {
        replies = newReplies;
    }

    /** Sets the usual reply to the commands that begin with this word. The end of a message is ".". */
    public void answer(String verb, String reply) {
        repliesByVerb.put(verb, reply);
    }

    /** It takes any password, and has no TLS. */
    public RecordingSmtp offeringLogin() {
        answer("EHLO", "250-hello\r\n250 AUTH PLAIN");
        answer("AUTH", "235 welcome");
        return this;
    }

    public List<String> commands() {
        return List.copyOf(commands);
    }

    public List<Received> received() {
        return List.copyOf(received);
    }

    public List<String> recipients() {
        return received.stream().map(Received::recipient).toList();
    }

    public void forget() {
        received.clear();
        commands.clear();
    }

    public int connectionsMade() {
        return connections.get();
    }

    public int connectionsOpen() {
        return clients.size();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        // The port is free only once the thread that was accepting has woken.
        listening.join();
        for (Socket client : clients) {
            client.close();
        }
    }

    private void serve() {
        try {
            while (true) {
                Socket client = listener.accept();
                clients.add(client);
                connections.incrementAndGet();
                new Thread(() -> converse(client)).start();
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void converse(Socket client) {
        try (client) {
            var lines = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
            String recipient = "";
            reply(client, "CONNECT", "220 ready");
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                commands.add(line);
                if (line.equals("QUIT")) {
                    reply(client, line, "221 bye");
                    return;
                }
                if (line.startsWith("RCPT")) {
                    recipient = line.replaceAll(".*<|>.*", "");
                }
                if (reply(client, line, line.equals("DATA") ? "354 go on" : "250 ok")
                        .startsWith("354")) {
                    received.add(new Received(recipient, readMessage(lines)));
                    reply(client, ".", "250 taken");
                }
            }
        } catch (IOException gone) {
            // A client may be killed at any moment.
        } finally {
            clients.remove(client);
        }
    }

    private String reply(Socket client, String command, String usual) throws IOException {
        String reply = Objects.requireNonNullElse(
                replies.apply(command), repliesByVerb.getOrDefault(command.split(" ", 2)[0], usual));
        if (reply.equals(HANG_UP)) {
            throw new IOException("The test hangs up");
        }
        client.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
        return reply;
    }

    private static String readMessage(BufferedReader lines) throws IOException {
        StringBuilder message = new StringBuilder();
        for (String line = lines.readLine(); !".".equals(line); line = lines.readLine()) {
            if (line == null) {
                throw new IOException("The message did not end");
            }
            message.append(line.startsWith(".") ? line.substring(1) : line).append("\r\n");
        }
        return message.toString();
    }

    public record Received(String recipient, String source) {

        /** Its first line only. */
        public String header(String name) {
            return source.lines()
                    .filter(line -> line.startsWith(name + ": "))
                    .map(line -> line.substring(name.length() + 2))
                    .findFirst()
                    .orElse("");
        }
    }
}
