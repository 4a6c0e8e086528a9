package org.mobigraph.ingest.internal.matsim;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.ingest.internal.Limits;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.files.TextDecoder;
import org.mobigraph.model.BadInputException;

/** Streams an XML file element by element. No DTD is read and no entity resolved. */
public final class XmlFile implements Element, AutoCloseable {
    private static final Pattern DECLARED = Pattern.compile("^<\\?xml[^>]*encoding=[\"']([-\\w]+)");

    private final Source source;
    private final Reader text;
    private final XMLStreamReader xml;
    private boolean hasDoctype;

    public XmlFile(Source source, ReadOptions options, Notes notes) {
        this.source = source;
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.LINE_CHARACTERS);
        try {
            text = new TextDecoder(source, options.encoding() != null ? options.encoding() : declared(source), notes);
            xml = factory.createXMLStreamReader(text);
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (XMLStreamException e) {
            throw malformed(source, e);
        }
    }

    /** The encoding that the file declares, unless it is Unicode, which the decoder tells by itself. */
    public static @Nullable Charset declared(Source source) throws IOException {
        try (InputStream in = source.open()) {
            Matcher declaration = DECLARED.matcher(new String(in.readNBytes(200), StandardCharsets.ISO_8859_1));
            return declaration.find()
                            && declaration.group(1).matches("(?i)(?!utf)[a-z].*")
                            && Charset.isSupported(declaration.group(1))
                    ? Charset.forName(declaration.group(1))
                    : null;
        }
    }

    /** Moves to the next start tag and gives its name; an end tag gives "/name", and the end of the file "". */
    public String next() {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                hasDoctype |= event == XMLStreamConstants.DTD;
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return xml.getLocalName();
                }
                if (event == XMLStreamConstants.END_ELEMENT
                        && !xml.getLocalName().equals("event")) {
                    return "/" + xml.getLocalName();
                }
            }
            return "";
        } catch (XMLStreamException e) {
            throw malformed(source, e);
        }
    }

    /** Whether a DOCTYPE was passed, which another parser might follow. */
    public boolean hasDoctype() {
        return hasDoctype;
    }

    /** The current element's text; moves to its end. */
    public String text() {
        try {
            return xml.getElementText().strip();
        } catch (XMLStreamException e) {
            throw malformed(source, e);
        }
    }

    @Override
    public @Nullable String written(String name) {
        return xml.getAttributeValue(null, name);
    }

    @Override
    public String place() {
        return source.place(xml.getLocation().getLineNumber());
    }

    @Override
    public BadInputException problem(String what) {
        return source.problem(xml.getLocation().getLineNumber(), what);
    }

    private static BadInputException malformed(Source source, XMLStreamException failure) {
        if (failure.getCause() instanceof IOException cause) {
            return source.unreadable(cause);
        }
        String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        String fault = cause.contains("Depth limit")
                ? "the XML is nested more than " + Limits.NESTING + " levels deep, " + Limits.WORDS
                : cause.contains("limit (")
                        ? "the XML is past a limit: " + cause + "."
                        : "the XML is cut off or damaged: " + cause + ".";
        return failure.getLocation() == null
                ? source.problem(fault)
                : source.problem(failure.getLocation().getLineNumber(), fault);
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }
}
