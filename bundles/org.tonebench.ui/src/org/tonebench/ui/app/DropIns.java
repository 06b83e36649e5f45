package org.tonebench.ui.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the outside bundles, such as generators, that lie in the drop-ins folder. */
public final class DropIns {
  private DropIns() {}

  /** Returns a line for each that cannot be used. */
  public static List<String> install(Path folder) {
    File[] jars = folder.toFile().listFiles((any, name) -> name.endsWith(".jar"));
    List<String> faults = new ArrayList<>();
    BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    Map<Bundle, String> installed = new LinkedHashMap<>();
    for (File jar : Stream.ofNullable(jars).flatMap(Stream::of).sorted().toList()) {
      try {
        installed.put(
            context.installBundle("reference:file:" + jar.getAbsolutePath()), jar.getName());
      } catch (BundleException e) {
        faults.add("The drop-in " + jar.getName() + " cannot be installed: " + e.getMessage());
      }
    }
    if (!installed.isEmpty()) {
      context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
    }
    installed.forEach(
        (bundle, name) -> {
          if (bundle.getSymbolicName() == null) {
            faults.add(
                "The drop-in " + name + " is not used: its manifest has no Bundle-SymbolicName");
          } else if (bundle.getState() == Bundle.INSTALLED) {
            faults.add(
                "The drop-in "
                    + name
                    + " is not used: it needs a bundle that Tonebench does not have");
          }
        });
    return faults;
  }
}
