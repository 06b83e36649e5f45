package org.tonebench.devices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.base.Refusal;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Finds extensions. The workbench has Eclipse's registry. On a flat class path the plugin.xml files
 * are read directly, which is quicker than starting one.
 */
public final class ExtensionPoints {
  private ExtensionPoints() {}

  /** A new instance of each class that is registered at a point, in the order of their names. */
  public static <T> List<T> create(String point, Class<T> type) {
    return elementsAt(point).stream()
        .sorted(Comparator.comparing(element -> element.required("class")))
        .map(element -> element.create(type))
        .toList();
  }

  /** What is registered at a point. No class of an extension is loaded. */
  static List<ExtensionElement> elementsAt(String point) {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    return running == null ? onClassPath(point) : inRegistry(running, point);
  }

  private static List<ExtensionElement> inRegistry(IExtensionRegistry registry, String point) {
    List<ExtensionElement> found = new ArrayList<>();
    for (IConfigurationElement element : registry.getConfigurationElementsFor(point)) {
      Map<String, String> attributes = new HashMap<>();
      for (String name : element.getAttributeNames()) {
        attributes.put(name, element.getAttribute(name));
      }
      found.add(
          new ExtensionElement(
              element.getName(),
              attributes,
              element.getContributor().getName(),
              className -> element.createExecutableExtension("class")));
    }
    return found;
  }

  private static List<ExtensionElement> onClassPath(String point) {
    List<ExtensionElement> found = new ArrayList<>();
    try {
      for (URL url :
          Collections.list(ExtensionPoints.class.getClassLoader().getResources("plugin.xml"))) {
        try (InputStream in = url.openStream()) {
          byte[] xml = in.readAllBytes();
          // Most are Eclipse's own, and need no parsing.
          if (new String(xml, StandardCharsets.ISO_8859_1).contains(point)) {
            found.addAll(new PluginReader(point, bundleOf(url)).read(xml));
          }
        }
      }
    } catch (IOException e) {
      throw new Refusal("cannot read a plugin.xml: " + e.getMessage(), e);
    }
    return found;
  }

  /** The name of the jar or the folder that holds a plugin.xml. */
  private static String bundleOf(URL pluginXml) {
    return URI.decode(pluginXml.toString().replaceAll("^.*/([^/]*?)!?/plugin\\.xml$", "$1"));
  }

  /** Collects the elements that stand directly within the extensions of one point. */
  @NonNullByDefault({})
  private static final class PluginReader extends DefaultHandler {
    private final String point;
    private final String bundle;
    private final List<ExtensionElement> found = new ArrayList<>();
    private int depth;
    private boolean atPoint;

    PluginReader(String point, String bundle) {
      this.point = point;
      this.bundle = bundle;
    }

    List<ExtensionElement> read(byte[] xml) throws IOException {
      try {
        SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        parsers.setFeature("http://xml.org/sax/features/external-general-entities", false);
        parsers.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        parsers.newSAXParser().parse(new ByteArrayInputStream(xml), this);
      } catch (SAXException | ParserConfigurationException e) {
        String line = e instanceof SAXParseException at ? ":" + at.getLineNumber() : "";
        throw new Refusal(bundle + ": plugin.xml" + line + ": " + e.getMessage(), e);
      }
      return found;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes written) {
      depth++;
      if (depth == 2) {
        atPoint = tag.equals("extension") && point.equals(written.getValue("point"));
      } else if (depth == 3 && atPoint) {
        Map<String, String> attributes = new HashMap<>();
        for (int at = 0; at < written.getLength(); at++) {
          attributes.put(written.getQName(at), written.getValue(at));
        }
        found.add(
            new ExtensionElement(
                tag,
                attributes,
                bundle,
                name -> Class.forName(name).getConstructor().newInstance()));
      }
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
      depth--;
    }
  }
}
