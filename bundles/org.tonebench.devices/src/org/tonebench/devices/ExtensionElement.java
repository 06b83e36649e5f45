package org.tonebench.devices;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.tonebench.base.Refusal;

/**
 * One element of a plugin.xml, within an extension.
 *
 * @param bundle the name of its bundle or jar, for messages
 */
record ExtensionElement(
    String tag, Map<String, String> attributes, String bundle, InstanceFactory factory) {

  /** Makes an instance of a class of the element's bundle. */
  @FunctionalInterface
  interface InstanceFactory {
    Object create(String className) throws CoreException, ReflectiveOperationException;
  }

  Optional<String> optional(String attribute) {
    return Optional.ofNullable(attributes.get(attribute)).filter(value -> !value.isBlank());
  }

  String required(String attribute) {
    return optional(attribute).orElseThrow(() -> refusal("<" + tag + "> needs a " + attribute));
  }

  Refusal refusal(String reason) {
    return new Refusal(bundle + ": plugin.xml: " + reason);
  }

  /** A new instance of the class that the element names. */
  <T> T create(Class<T> type) {
    String start = "cannot load the " + tag + " " + required("class") + " of " + bundle + ": ";
    Object instance;
    try {
      instance = factory.create(required("class"));
    } catch (CoreException | ReflectiveOperationException | LinkageError e) {
      throw new Refusal(start + causeOf(e), e);
    }
    if (!type.isInstance(instance)) {
      throw new Refusal(start + "it does not implement " + type.getSimpleName());
    }
    return type.cast(instance);
  }

  private static String causeOf(Throwable fault) {
    Throwable cause = fault.getCause();
    if (cause != null) {
      return causeOf(cause);
    }
    if (fault instanceof ClassNotFoundException) {
      return "the class " + fault.getMessage() + " is missing";
    }
    if (fault instanceof NoSuchMethodException || fault instanceof IllegalAccessException) {
      return "it must be public, with a public constructor that takes nothing";
    }
    return fault instanceof Refusal refusal ? refusal.reason() : fault.toString();
  }
}
