package org.tonebench.model.chart;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.model15.Model15Package;
import org.tonebench.model.model32.Model32Package;
import org.tonebench.model.receivers.ReceiversPackage;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.units.UnitsPackage;

/** The Ecore packages whose classes a system is made of. */
public final class ModelPackages {
  private ModelPackages() {}

  /** Lets the grammar and stored models find each package by its namespace. */
  public static void register() {
    for (EPackage part :
        List.of(
            UnitsPackage.eINSTANCE,
            CatalogPackage.eINSTANCE,
            AddressPackage.eINSTANCE,
            SystemPackage.eINSTANCE,
            Model15Package.eINSTANCE,
            Model32Package.eINSTANCE,
            ReceiversPackage.eINSTANCE)) {
      EPackage.Registry.INSTANCE.put(part.getNsURI(), part);
    }
  }
}
