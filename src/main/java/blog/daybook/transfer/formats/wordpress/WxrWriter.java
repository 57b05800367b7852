package blog.daybook.transfer.formats.wordpress;

import blog.daybook.markup.html.Characters;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes one field a line, because the parser that WordPress falls back on reads by lines. */
final class WxrWriter {

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final XMLStreamWriter xml;
    private final ZoneId zone;

    WxrWriter(Writer out, ZoneId zone) throws XMLStreamException {
        this.xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        this.zone = zone;
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
    }

    /** The attributes are given as alternating names and values. */
    WxrWriter open(String name, String... attributes) throws XMLStreamException {
        start(name, attributes);
        xml.writeCharacters("\n");
        return this;
    }

    WxrWriter field(String name, Object value, String... attributes) throws XMLStreamException {
        start(name, attributes);
        xml.writeCharacters(Characters.writable(value.toString()));
        return close();
    }

    WxrWriter text(String name, String value, String... attributes) throws XMLStreamException {
        start(name, attributes);
        xml.writeCData(Characters.writable(value).replace("]]>", "]]]]><![CDATA[>"));
        return close();
    }

    WxrWriter date(String name, Instant instant) throws XMLStreamException {
        return field(name, DATE.format(instant.atZone(zone)))
                .field(name + "_gmt", DATE.format(instant.atZone(ZoneOffset.UTC)));
    }

    WxrWriter meta(String key, String value) throws XMLStreamException {
        return open("wp:postmeta")
                .field("wp:meta_key", key)
                .text("wp:meta_value", value)
                .close();
    }

    WxrWriter close() throws XMLStreamException {
        xml.writeEndElement();
        xml.writeCharacters("\n");
        return this;
    }

    void flush() throws XMLStreamException {
        xml.flush();
    }

    private void start(String name, String... attributes) throws XMLStreamException {
        xml.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }
}
