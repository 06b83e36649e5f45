package org.tonebench.devices.memory;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.base.Refusal;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.memory.MemoryModel;
import org.tonebench.model.memory.MemoryPackage;
import org.tonebench.model.system.SystemPackage;

/** Loads the XMI files that describe a make. Each is read once, and is never changed afterwards. */
public final class XmiResources {
  private static final Map<String, Resource> LOADED = new HashMap<>();

  private XmiResources() {}

  /**
   * The root of a file beside a class. It may refer to the files beside it, to the built-in catalog
   * and to the features of any Ecore package that has been initialised.
   */
  public static synchronized EObject load(Class<?> beside, String name) {
    return resource(beside, name).getContents().get(0);
  }

  private static Resource resource(Class<?> beside, String name) {
    String path = beside.getPackageName().replace('.', '/') + "/" + name;
    Resource known = LOADED.get(path);
    if (known != null) {
      return known;
    }
    List.of(MemoryPackage.eINSTANCE, SystemPackage.eINSTANCE, CatalogPackage.eINSTANCE)
        .forEach(shared -> EPackage.Registry.INSTANCE.put(shared.getNsURI(), shared));
    var resource = new XMIResourceImpl(URI.createURI("tonebench:/" + path));
    resource.setIntrinsicIDToEObjectMap(new HashMap<>());
    try (InputStream in = beside.getResourceAsStream(name)) {
      if (in == null) {
        throw new Refusal("there is no " + path);
      }
      resource.load(in, Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
    } catch (IOException e) {
      throw new Refusal("cannot read " + path + ": " + e.getMessage(), e);
    }
    new NeighbourResolver(beside).getResources().add(resource);
    LOADED.put(path, resource);
    try {
      resource.getAllContents().forEachRemaining(element -> resolve(element, path));
      if (resource.getContents().get(0) instanceof MemoryModel model) {
        MemoryLinker.complete(model, path);
      }
    } catch (Refusal faulty) {
      LOADED.remove(path);
      throw faulty;
    }
    return resource;
  }

  /** EMF would resolve on first use, which is not safe once several threads share the model. */
  private static void resolve(EObject element, String path) {
    for (EObject target : element.eCrossReferences()) {
      if (target.eIsProxy()) {
        throw new Refusal(path + " refers to " + EcoreUtil.getURI(target) + ", which is missing");
      }
    }
  }

  /** Finds what a file refers to, without taking the shared catalog into a resource set. */
  private static final class NeighbourResolver extends ResourceSetImpl {
    private final Class<?> beside;

    NeighbourResolver(Class<?> beside) {
      this.beside = beside;
    }

    @Override
    @NonNullByDefault({})
    public Resource getResource(URI uri, boolean loadOnDemand) {
      if (!"tonebench".equals(uri.scheme())) {
        return delegatedGetResource(uri, false);
      }
      return uri.equals(BuiltInCatalog.URI_OF_CATALOG)
          ? BuiltInCatalog.catalog().eResource()
          : resource(beside, uri.lastSegment());
    }
  }
}
