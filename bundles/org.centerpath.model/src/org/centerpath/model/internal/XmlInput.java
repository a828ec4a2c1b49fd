package org.centerpath.model.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Parses XML with no document type, and so with no entities and no access to anything but the file. */
final class XmlInput extends DefaultHandler2 {
    private static final int MIB = 1 << 20;

    /** The parser holds a tag or a text whole, so at most this many bytes may lie between two start tags. */
    private static final int LONGEST_ELEMENT = 128 * MIB;

    private final ProblemReader reader;
    private final StringBuilder text = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private long bytesSinceTag;

    private XmlInput(ProblemReader reader) {
        this.reader = reader;
    }

    /** Reads the stream and closes it. The file's name is for messages. */
    static void parse(String fileName, InputStream stream, ProblemReader reader) throws ModelException, IOException {
        var handler = new XmlInput(reader);
        try (InputStream in = handler.limit(stream)) {
            handler.parser().parse(in, handler);
        } catch (Tag.Fault e) {
            throw ModelException.invalid(fileName, e.diagnostic());
        } catch (SAXParseException e) {
            throw ModelException.invalid(
                    fileName,
                    new Diagnostic(
                            Math.max(e.getLineNumber(), 0),
                            Math.max(e.getColumnNumber(), 0),
                            "This is not well-formed XML: " + e.getMessage(),
                            ""));
        } catch (UnsupportedEncodingException e) {
            throw ModelException.invalid(
                    fileName,
                    new Diagnostic(1, 0, "The encoding " + e.getMessage() + " is unknown.", "Save the file as UTF-8."));
        } catch (SAXException e) {
            throw ModelException.invalid(
                    fileName,
                    handler.faultHere("This is not well-formed XML.", "").diagnostic());
        }
    }

    private SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            // The JDK's limits on entities count each &amp; in a name. They can go, since no entity can be declared.
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
        }
    }

    private InputStream limit(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read(byte @Nullable [] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                bytesSinceTag += count;
                if (bytesSinceTag > LONGEST_ELEMENT) {
                    throw new IOException("an element is longer than " + LONGEST_ELEMENT / MIB + " MiB");
                }
                return count;
            }
        };
    }

    @Override
    @NonNullByDefault({})
    public void setDocumentLocator(Locator value) {
        locator = Objects.requireNonNull(value);
    }

    /** Refuses a DOCTYPE. The parser calls this method before it reads any declaration. */
    @Override
    @NonNullByDefault({})
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw faultHere("A problem file may not have a DOCTYPE.", "Remove it.");
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        flushText();
        bytesSinceTag = 0;
        reader.begin(new Tag(name, attributes, locator.getLineNumber(), locator.getColumnNumber()));
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String localName, String name) throws SAXException {
        flushText();
        reader.end();
    }

    private void flushText() throws Tag.Fault {
        String content = text.toString();
        text.setLength(0);
        if (!reader.text(content) && !content.isBlank()) {
            throw faultHere("There is stray text before this tag.", "Put it in a <description>, or remove it.");
        }
    }

    private Tag.Fault faultHere(String cause, String remedy) {
        return new Tag.Fault(new Diagnostic(
                Math.max(locator.getLineNumber(), 0), Math.max(locator.getColumnNumber(), 0), cause, remedy));
    }
}
