package org.lotwise.io.table;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lotwise.model.InputException;
import org.lotwise.model.Limit;

/** Walks through the XML of a workbook's part in bounded memory. Names are matched without their namespace. */
final class XmlCursor {
    /** Many times the longest cell, and little enough that no one token can fill the memory. */
    private static final int LONGEST_TOKEN = 1 << 20;

    private final CountingStream counter;
    private final String source;
    private final XMLStreamReader reader;
    private int depth;

    /** Looks at the element that has just begun. It may read on to that element's end. */
    @FunctionalInterface
    interface Visitor {
        void visit(XmlCursor xml) throws XMLStreamException;
    }

    /** A part goes on past the size that it claims, or one token is absurdly long. */
    static final class Overrun extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private static final class CountingStream extends FilterInputStream {
        final long size;
        long count;
        long countAtToken;
        boolean overrun;

        CountingStream(InputStream in, long size) {
            super(in);
            this.size = size;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count += Math.max(0, read);
            overrun = count > size || count - countAtToken > LONGEST_TOKEN;
            if (overrun) {
                throw new Overrun();
            }
            return read;
        }
    }

    private XmlCursor(CountingStream counter, String source) throws XMLStreamException {
        this.counter = counter;
        this.source = source;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        reader = factory.createXMLStreamReader(counter);
    }

    static void visit(InputStream in, long size, String source, Visitor visitor) throws IOException {
        CountingStream counter = new CountingStream(in, size);
        try {
            XmlCursor xml = new XmlCursor(counter, source);
            while (xml.nextInside(0)) {
                visitor.visit(xml);
            }
        } catch (XMLStreamException | UncheckedStreamException e) {
            if (counter.overrun && counter.count <= size) {
                throw new InputException(Messages.at(source, "sheet.longCell", LONGEST_TOKEN >> 20), e);
            }
            throw counter.overrun ? new Overrun() : new IOException(e);
        }
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at a depth; false when that one ends. */
    boolean nextInside(int outer) throws XMLStreamException {
        while (reader.hasNext()) {
            counter.countAtToken = counter.count;
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limit.NESTING.check(++depth, source);
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && --depth < outer) {
                return false;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** An attribute's value, or "". */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** The text of this element, which has no others in it. */
    String text() throws XMLStreamException {
        depth--;
        return reader.getElementText();
    }

    /** The text of this string element: its runs joined, without the phonetic ones of Japanese. */
    String richText() throws XMLStreamException {
        String text = "";
        boolean phonetic = false;
        for (int outer = depth; nextInside(outer); ) {
            phonetic = depth == outer + 1 ? name().equals("rPh") : phonetic;
            if (!phonetic && name().equals("t")) {
                text = text.isEmpty() ? text() : text.concat(text());
            }
            if (text.length() > LONGEST_TOKEN) {
                throw Messages.refusal(source, "sheet.longCell", LONGEST_TOKEN >> 20);
            }
        }
        return XmlEscapes.remove(text);
    }
}
