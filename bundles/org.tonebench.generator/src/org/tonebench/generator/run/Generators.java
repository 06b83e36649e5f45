package org.tonebench.generator.run;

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
import org.tonebench.generator.Generator;
import org.tonebench.signal.Refusal;

/** Finds the generators at the extension point, in the workbench and on a flat class path alike. */
final class Generators {
  private static final String POINT = "org.tonebench.generator.generators";

  private Generators() {}

  static List<Generator> all() {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    IExtensionRegistry registry = running != null ? running : fromClassPath();
    return Stream.of(registry.getConfigurationElementsFor(POINT))
        .sorted(Comparator.comparing(element -> String.valueOf(element.getAttribute("class"))))
        .map(Generators::create)
        .toList();
  }

  private static Generator create(IConfigurationElement element) {
    try {
      return (Generator) element.createExecutableExtension("class");
    } catch (CoreException | ClassCastException | LinkageError e) {
      throw new Refusal(
          "cannot load the generator " + element.getAttribute("class") + ": " + e.getMessage(), e);
    }
  }

  private static IExtensionRegistry fromClassPath() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try {
      for (URL url :
          Collections.list(Generators.class.getClassLoader().getResources("plugin.xml"))) {
        try (InputStream in = url.openStream()) {
          byte[] xml = in.readAllBytes();
          if (new String(xml, StandardCharsets.UTF_8).contains(POINT)) {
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
      throw new Refusal("cannot read the generators' plugin.xml: " + e.getMessage(), e);
    }
    return registry;
  }
}
