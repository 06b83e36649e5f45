package org.tonebench.devices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.tonebench.base.Refusal;

/** Finds extensions, in the workbench and on a flat class path alike. */
public final class ExtensionPoints {
  private ExtensionPoints() {}

  /** A new instance of each class that is registered at a point, in the order of their names. */
  public static <T> List<T> create(String point, Class<T> type) {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    IExtensionRegistry registry = running != null ? running : fromClassPath(point);
    return Stream.of(registry.getConfigurationElementsFor(point))
        .sorted(Comparator.comparing(element -> String.valueOf(element.getAttribute("class"))))
        .map(element -> create(element, type))
        .toList();
  }

  private static <T> T create(IConfigurationElement element, Class<T> type) {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException | LinkageError e) {
      throw new Refusal(
          "cannot load the "
              + element.getName()
              + " "
              + element.getAttribute("class")
              + ": "
              + e.getMessage(),
          e);
    }
  }

  private static IExtensionRegistry fromClassPath(String point) {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try {
      for (URL url :
          Collections.list(ExtensionPoints.class.getClassLoader().getResources("plugin.xml"))) {
        try (InputStream in = url.openStream()) {
          byte[] xml = in.readAllBytes();
          if (new String(xml, StandardCharsets.UTF_8).contains(point)) {
            registry.addContribution(
                new ByteArrayInputStream(xml),
                ContributorFactorySimple.createContributor(url.toString()),
                false,
                url.toString(),
                null,
                null);
          }
        }
      }
    } catch (IOException e) {
      throw new Refusal("cannot read a plugin.xml: " + e.getMessage(), e);
    }
    return registry;
  }
}
