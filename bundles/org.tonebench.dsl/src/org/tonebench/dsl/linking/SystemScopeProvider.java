package org.tonebench.dsl.linking;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.eclipse.xtext.util.Tuples;
import org.tonebench.model.catalog.Catalog;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;

/** A file sees its own names, then those of the files that it imports, then the catalog's. */
@Singleton
@NonNullByDefault({})
public class SystemScopeProvider implements IScopeProvider {
  @Inject private IResourceScopeCache cache;

  @Override
  public IScope getScope(EObject context, EReference reference) {
    return scopeOf(context, reference.getEReferenceType());
  }

  /** Every element of a type that can be named where {@code context} stands. */
  public IScope scopeOf(EObject context, EClass type) {
    if (!(EcoreUtil.getRootContainer(context) instanceof PagingSystem file)
        || type.isInstance(file)) {
      return IScope.NULLSCOPE;
    }
    return cache.get(
        Tuples.pair(SystemScopeProvider.class, type), file.eResource(), () -> gather(file, type));
  }

  private static IScope gather(PagingSystem file, EClass type) {
    boolean charted = CatalogPackage.Literals.CATALOG_ENTRY.isSuperTypeOf(type);
    List<Catalog> holders = new ArrayList<>(new WholeSystem(file).files());
    Collections.reverse(holders);
    if (charted) {
      holders.add(BuiltInCatalog.catalog());
    }
    var scope = new NameScope(charted);
    for (Catalog holder : holders) {
      for (EObject element : holder.eContents()) {
        if (type.isInstance(element)) {
          scope.add(
              element instanceof Named named ? named.getName() : ((CatalogEntry) element).getName(),
              element);
        }
      }
    }
    return scope;
  }
}
