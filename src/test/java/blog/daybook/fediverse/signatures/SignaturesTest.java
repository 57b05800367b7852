package blog.daybook.fediverse.signatures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.fediverse.Peer;
import java.net.URI;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpHeaders;

@Tag("slow")
class SignaturesTest {

    private static final Instant NOW = Instant.parse("2025-06-05T12:00:00Z");
    private static final byte[] BODY = "{\"type\":\"Follow\"}".getBytes(UTF_8);
    private static final String DIGEST = Peer.sha256(BODY);
    private static final String KEY_ID = "https://a.example/key?a=1,b;c#main";
    private static final KeyPair KEYS = Peer.KEYS;

    private final Random random = new Random(16);

    @Test
    void whatTheBlogSignsVerifiesOnlyAsItWasSent() throws Exception {
        Map<String, String> headers = CavageSignatures.sign(
                URI.create("https://Blog.example:443/inbox?a=1"), BODY, KEY_ID, KEYS.getPrivate(), NOW);
        HttpHeaders sent = headersOf(headers);

        assertThat(headers).containsEntry("Date", "Thu, 05 Jun 2025 12:00:00 GMT");
        assertThat(HttpSignature.of(request(headers), NOW).keyId()).isEqualTo(KEY_ID);
        assertThat(HttpSignature.of(request(headers), NOW).isMadeWith(Peer.OTHER_KEYS.getPublic()))
                .isFalse();
        assertThat(Stream.of(-61, -59, 719, 721)
                        .map(minutes -> verifies(request(headers), NOW.plusSeconds(60L * minutes))))
                .containsExactly(false, true, true, false);
        assertThat(List.of(
                        new SignedRequest("PUT", "https", "blog.example", "/inbox?a=1", sent, BODY),
                        new SignedRequest("POST", "https", "other.example", "/inbox?a=1", sent, BODY),
                        new SignedRequest("POST", "https", "blog.example", "/inbox", sent, BODY),
                        new SignedRequest("POST", "https", "blog.example", "/inbox?a=1", sent, new byte[1])))
                .noneMatch(request -> verifies(request, NOW));
    }

    @Test
    void everyOrderAndSpellingVerifies() {
        for (int round = 0; round < 30; round++) {
            assertThat(List.of(cavage(""), rfc9421("")))
                    .allSatisfy(headers -> assertThat(verifies(request(headers), NOW))
                            .as(headers.toString())
                            .isTrue());
        }
    }

    @Test
    void aSignatureThatCoversTooLittleOrHasExpiredIsRefused() {
        assertThat(Stream.concat(
                        Stream.of("(request-target)", "host", "date", "digest").map(this::cavage),
                        Stream.of("@method", "@target-uri", "content-digest").map(this::rfc9421)))
                .noneMatch(headers -> verifies(request(headers), NOW));
        assertThat(verifies(request(rfc9421("")), NOW.plusSeconds(301))).isFalse();
    }

    @Test
    void aDamagedSignatureNeverFailsAndADamagedValueNeverVerifies() {
        List<Map<String, String>> valid = List.of(cavage(""), cavage(""), rfc9421(""), rfc9421(""));
        String marks = "\"\\,;=:() @-+09Aaé\t";
        for (int round = 0; round < 3000; round++) {
            Map<String, String> headers = new TreeMap<>(valid.get(round % valid.size()));
            String name = List.copyOf(headers.keySet()).get(random.nextInt(headers.size()));
            String before = headers.get(name);
            StringBuilder value = new StringBuilder(before);
            int at = random.nextInt(value.length());
            value.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextBoolean() ? "" : "" + marks.charAt(random.nextInt(marks.length())));
            headers.put(name, value.toString());

            boolean verifies = verifies(request(headers), NOW);

            if (!name.startsWith("Signature") && !value.toString().strip().equals(before)) {
                assertThat(verifies).as(headers.toString()).isFalse();
            }
        }
    }

    @Test
    void keysAreReadInTheirUsualFormsAndWeakOnesAreNot() throws Exception {
        byte[] x509 = KEYS.getPublic().getEncoded();
        String pkcs1 = Base64.getMimeEncoder().encodeToString(Arrays.copyOfRange(x509, 24, x509.length));
        KeyPairGenerator weak = KeyPairGenerator.getInstance("RSA");
        weak.initialize(512);
        KeyPair edwards = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();

        assertThat(List.of(
                        Pem.of(KEYS.getPublic()).replace('\n', ' '),
                        "-----BEGIN RSA PUBLIC KEY-----\r\n" + pkcs1 + "\r\n-----END RSA PUBLIC KEY-----"))
                .allSatisfy(pem -> assertThat(Pem.publicKey(pem)).contains(KEYS.getPublic()));
        assertThat(Pem.publicKey(Pem.of(edwards.getPublic()))).contains(edwards.getPublic());
        assertThat(List.of("", "=", "AAAA", Pem.of(weak.generateKeyPair().getPublic()), Pem.of(KEYS.getPrivate())))
                .allSatisfy(pem -> assertThat(Pem.publicKey(pem)).isEmpty());
    }

    private Map<String, String> cavage(String leftOut) {
        Map<String, String> headers = new TreeMap<>(Map.of(
                "Date", "Thu, 05 Jun 2025 12:00:00 GMT",
                "Digest", (random.nextBoolean() ? "SHA-256=" : "md5=AA==, sha-256=") + DIGEST,
                "Content-Type", "application/activity+json"));
        Map<String, String> values =
                new TreeMap<>(Map.of("(request-target)", "post /inbox?a=1", "host", "blog.example"));
        headers.forEach((name, value) -> values.put(name.toLowerCase(Locale.ROOT), value));
        if (leftOut.isEmpty() && random.nextBoolean()) {
            values.put("(created)", "" + NOW.getEpochSecond());
        }
        List<String> covered = shuffled(values.keySet().stream().filter(name -> !name.equals(leftOut)));
        String text =
                covered.stream().map(name -> name + ": " + values.get(name)).collect(Collectors.joining("\n"));
        boolean sha512 = random.nextBoolean();
        List<String> parameters = shuffled(Stream.of(
                "keyId=\"" + KEY_ID + "\"",
                "created=" + NOW.getEpochSecond(),
                "algorithm=\"" + (random.nextBoolean() ? "hs2019" : "rsa-sha" + (sha512 ? 512 : 256)) + "\"",
                "headers=\"" + String.join(" ", covered) + "\"",
                "signature=\"" + Peer.sign(sha512 ? "SHA512withRSA" : "SHA256withRSA", KEYS.getPrivate(), text)
                        + "\""));
        headers.put("Signature", String.join(random.nextBoolean() ? "," : ", ", parameters));
        return headers;
    }

    private Map<String, String> rfc9421(String leftOut) {
        Map<String, String> values = new TreeMap<>(Map.of(
                "@method", "POST",
                "@target-uri", "https://blog.example/inbox?a=1",
                "@authority", "blog.example",
                "@query", "?a=1",
                "content-digest", "sha-256=:" + DIGEST + ":"));
        List<String> covered = shuffled(values.keySet().stream().filter(name -> !name.equals(leftOut)));
        List<String> parameters = shuffled(Stream.of(
                ";created=" + NOW.getEpochSecond(),
                ";expires=" + (NOW.getEpochSecond() + 300),
                ";keyid=\"" + KEY_ID + "\"",
                random.nextBoolean() ? ";alg=\"rsa-v1_5-sha256\"" : ";nonce=\"a\\\"),b\""));
        String input = "(\"" + String.join("\" \"", covered) + "\")" + String.join("", parameters);
        String text = covered.stream()
                        .map(name -> '"' + name + "\": " + values.get(name) + "\n")
                        .collect(Collectors.joining())
                + "\"@signature-params\": " + input;
        return Map.of(
                "Content-Digest", values.get("content-digest"),
                "Signature-Input", "proxy=(\"@method\");keyid=\"p\", sig1=" + input,
                "Signature", "sig1=:" + Peer.sign("SHA256withRSA", KEYS.getPrivate(), text) + ":, proxy=:AA==:");
    }

    private List<String> shuffled(Stream<String> items) {
        List<String> list = new ArrayList<>(items.toList());
        Collections.shuffle(list, random);
        return list;
    }

    private static boolean verifies(SignedRequest request, Instant now) {
        try {
            return HttpSignature.of(request, now).isMadeWith(KEYS.getPublic());
        } catch (InvalidSignatureException e) {
            return false;
        }
    }

    private static SignedRequest request(Map<String, String> headers) {
        return new SignedRequest("POST", "https", "blog.example", "/inbox?a=1", headersOf(headers), BODY);
    }

    private static HttpHeaders headersOf(Map<String, String> values) {
        HttpHeaders headers = new HttpHeaders();
        headers.setAll(values);
        return headers;
    }
}
