package org.tonebench.dsl.linking;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/** Elements by name, found in constant time. The first of a name hides the others. */
@NonNullByDefault({})
final class NameScope extends AbstractScope {
  private final Map<String, IEObjectDescription> byName = new LinkedHashMap<>();
  private final boolean anyCase;

  NameScope(boolean anyCase) {
    super(IScope.NULLSCOPE, anyCase);
    this.anyCase = anyCase;
  }

  void add(String name, EObject element) {
    if (name != null) {
      byName.putIfAbsent(key(name), EObjectDescription.create(QualifiedName.create(name), element));
    }
  }

  @Override
  protected Iterable<IEObjectDescription> getAllLocalElements() {
    return byName.values();
  }

  @Override
  protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
    return Stream.ofNullable(byName.get(key(name.toString()))).toList();
  }

  private String key(String name) {
    return anyCase ? name.toLowerCase(Locale.ROOT) : name;
  }
}
