package org.tonebench.model.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.model.catalog.Catalog;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;

/** The catalog that every system has. It is shared, and never changed. */
public final class BuiltInCatalog {
  /** How stored models refer to it. */
  public static final URI URI_OF_CATALOG = URI.createURI("tonebench:/catalog.xmi");

  private static final Catalog CATALOG = load();

  private BuiltInCatalog() {}

  public static Catalog catalog() {
    return CATALOG;
  }

  public static ToneGroup toneGroup(String name) {
    return named(CATALOG.getToneGroups(), name);
  }

  public static CodePlan plan(String name) {
    return named(CATALOG.getCodePlans(), name);
  }

  public static ToneTiming timing(String name) {
    return named(CATALOG.getTimings(), name);
  }

  /** The timing of an address that names none. */
  public static ToneTiming defaultTiming() {
    return CATALOG.getTimings().get(0);
  }

  private static <T extends CatalogEntry> T named(List<T> entries, String name) {
    for (T entry : entries) {
      if (entry.getName().equalsIgnoreCase(name)) {
        return entry;
      }
    }
    throw new Refusal(
        "the catalog has no "
            + name
            + SpellingHints.hint(name, entries.stream().map(CatalogEntry::getName).toList()));
  }

  private static Catalog load() {
    EPackage.Registry.INSTANCE.put(CatalogPackage.eNS_URI, CatalogPackage.eINSTANCE);
    var resource = new XMIResourceImpl(URI_OF_CATALOG);
    try (InputStream in = BuiltInCatalog.class.getResourceAsStream("catalog.xmi")) {
      resource.load(in, Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (Catalog) resource.getContents().get(0);
  }
}
