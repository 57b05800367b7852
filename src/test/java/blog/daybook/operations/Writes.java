package blog.daybook.operations;

import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import javax.imageio.ImageIO;

/** The three kinds of write, through the API. */
final class Writes {

    private Writes() {}

    static Reply publish(Visitor author, String title, String content, String... tags) {
        return author.json("POST", "/posts.json", "title", title, "content", content, "tags", tags);
    }

    static Reply comment(Visitor reader, long post, String body) {
        return reader.json("POST", "/posts/" + post + "/comments.json", "commenter", "Reader", "body", body);
    }

    static Reply upload(Visitor author, byte[] png) {
        return author.upload("/media.json", "picture.png", png);
    }

    static long idOf(Reply created) {
        return created.expect(201).json().required("id").asLong();
    }

    static String pathOf(Reply created) {
        return URI.create(created.expect(201).json().required("url").asString()).getRawPath();
    }

    /** A small picture that differs for each number. */
    static byte[] png(int number) {
        var picture = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, number);
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
