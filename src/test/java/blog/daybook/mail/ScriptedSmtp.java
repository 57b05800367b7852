package blog.daybook.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A mail server on loopback that offers a login but no TLS, and answers each command as a test says. */
final class ScriptedSmtp implements AutoCloseable {

    final List<String> heard = new CopyOnWriteArrayList<>();

    private final Map<String, String> replies = new ConcurrentHashMap<>(Map.of(
            "EHLO", "250-hello\r\n250 AUTH PLAIN", "AUTH", "235 welcome", "DATA", "354 go on", "QUIT", "221 bye"));
    private final ServerSocket listener;

    ScriptedSmtp(int port) throws IOException {
        listener = new ServerSocket(port, 5, InetAddress.getByName("127.0.0.1"));
        new Thread(this::serve).start();
    }

    int port() {
        return listener.getLocalPort();
    }

    /** The command "." is the end of a message. */
    void answer(String command, String reply) {
        replies.put(command, reply);
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket client = listener.accept()) {
                converse(client);
            } catch (IOException e) {
                heard.add(e.toString());
            }
        }
    }

    private void converse(Socket client) throws IOException {
        var lines = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
        String reply = "220 ready";
        client.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            heard.add(line);
            if (!reply.startsWith("354") || line.equals(".")) {
                reply = replies.getOrDefault(line.split(" ")[0], "250 ok");
                client.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
            }
        }
    }
}
