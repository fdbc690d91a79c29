package org.tslin.internal.input.workbooks;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tslin.InputException;
import org.tslin.internal.input.cells.Archive;
import org.tslin.internal.input.cells.Cells;

/** A cursor over the elements of one part of an xlsx file. Namespaces vary, and are ignored. */
final class XmlPart {
  /** What to do with a part. */
  interface Visitor {
    void visit(XmlPart part) throws XMLStreamException;
  }

  private final XMLStreamReader xml;

  private XmlPart(XMLStreamReader xml) {
    this.xml = xml;
  }

  static void read(Archive archive, String name, Visitor visitor) {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = archive.open(name)) {
      visitor.visit(new XmlPart(factory.createXMLStreamReader(in)));
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InputException(
          "the part "
              + Cells.quote(name)
              + " of the xlsx workbook is missing or damaged; save it again as xlsx or CSV");
    }
  }

  /** Moves to the next element at any depth, unless the enclosing one of this name ends first. */
  boolean nextIn(String enclosing) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && is(enclosing)) {
        break;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  String attribute(String name, String otherwise) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return otherwise;
  }

  int attribute(String name, int otherwise) {
    String value = attribute(name, "");
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** Joins the runs of a string, without the phonetic guides of Japanese text. */
  String richText() throws XMLStreamException {
    String enclosing = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextIn(enclosing)) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        richText();
      }
    }
    return text.toString();
  }
}
