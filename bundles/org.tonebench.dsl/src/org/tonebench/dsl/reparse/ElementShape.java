package org.tonebench.dsl.reparse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** A model element as the parser made it, before linking. Any number can be made from it. */
final class ElementShape {
  private final EClass type;
  private final EFactory factory;
  private final int number;
  private final int featureInOwner;
  private final boolean listed;
  private final List<WrittenValue> values;
  private final List<ElementShape> parts;

  private record WrittenValue(int feature, Object value) {}

  private ElementShape(EObject element, Map<EObject, Integer> numbers, List<EObject> contents) {
    type = element.eClass();
    factory = type.getEPackage().getEFactoryInstance();
    number = numbers.size();
    numbers.put(element, number);
    EObject owner = element.eContainer();
    featureInOwner = owner == null ? -1 : owner.eClass().getFeatureID(element.eContainingFeature());
    listed = owner != null && element.eContainingFeature().isMany();
    List<WrittenValue> written = new ArrayList<>();
    for (EAttribute attribute : type.getEAllAttributes()) {
      if (!attribute.isDerived() && element.eIsSet(attribute)) {
        Object value = element.eGet(attribute);
        written.add(
            new WrittenValue(
                type.getFeatureID(attribute),
                value instanceof List<?> many ? new ArrayList<>(many) : value));
      }
    }
    values = List.copyOf(written);
    List<ElementShape> inner = new ArrayList<>();
    contents.forEach(part -> inner.add(of(part, numbers)));
    parts = List.copyOf(inner);
  }

  /** An element and all that it contains, each of which is entered in {@code numbers}. */
  static ElementShape of(EObject element, Map<EObject, Integer> numbers) {
    return new ElementShape(element, numbers, element.eContents());
  }

  /** An element's own values, without what it contains. */
  static ElementShape alone(EObject element) {
    return new ElementShape(element, new HashMap<>(), List.of());
  }

  /** Makes the element and its parts, and puts each in {@code made} at its number. */
  EObject make(EObject[] made) {
    var element = (InternalEObject) factory.create(type);
    made[number] = element;
    for (int at = 0; at < values.size(); at++) {
      element.eSet(values.get(at).feature(), values.get(at).value());
    }
    for (int at = 0; at < parts.size(); at++) {
      parts.get(at).makeIn(element, made);
    }
    return element;
  }

  /** The same, as the next part of its owner. */
  @SuppressWarnings("unchecked")
  void makeIn(InternalEObject owner, EObject[] made) {
    if (listed) {
      ((InternalEList<EObject>) owner.eGet(featureInOwner, false, true)).addUnique(make(made));
    } else {
      owner.eSet(featureInOwner, make(made));
    }
  }
}
