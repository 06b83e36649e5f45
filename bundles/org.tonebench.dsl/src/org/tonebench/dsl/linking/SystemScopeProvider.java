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
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.resolve.QualifiedFile;
import org.tonebench.model.resolve.QualifiedNames;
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
    List<QualifiedFile> files = new ArrayList<>(QualifiedNames.seenFrom(file));
    Collections.reverse(files);
    var scope = new NameScope(charted);
    files.forEach(seen -> addAll(scope, type, seen.file(), seen.qualifier()));
    if (charted) {
      addAll(scope, type, BuiltInCatalog.catalog(), "");
    }
    return scope;
  }

  private static void addAll(NameScope scope, EClass type, Catalog holder, String qualifier) {
    for (EObject element : holder.eContents()) {
      if (type.isInstance(element)) {
        QualifiedNames.declaredName(element)
            .ifPresent(name -> scope.add(qualifier.concat(name), element));
      }
    }
  }
}
