package org.tonebench.devices;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** A make as its plugin.xml registers it. Only {@link #make} loads any of its code. */
public final class MakeEntry {
  /** After the shipped makes, for one that does not ask for a place. */
  private static final int LAST = 1000;

  private final ExtensionElement element;
  private final String name;
  private final int order;
  private @Nullable DeviceMake loaded;

  MakeEntry(ExtensionElement element) {
    if (!element.tag().matches("encoder|receiver")) {
      throw element.refusal("a make is an <encoder> or a <receiver>, not <" + element.tag() + ">");
    }
    this.element = element;
    name = element.required("name");
    if (!name.matches("[A-Z][A-Za-z0-9]*")) {
      throw element.refusal("a make's name is letters and digits, from a capital on, not " + name);
    }
    String place = element.optional("order").orElse(String.valueOf(LAST));
    if (!place.matches("\\d{1,9}")) {
      throw element.refusal("the order of " + name + " is a whole number, not " + place);
    }
    order = Integer.parseInt(place);
  }

  /** As it is written in the language. */
  public String name() {
    return name;
  }

  /** The maker and the model. */
  public String title() {
    return element.optional("title").orElse(name);
  }

  public boolean isEncoder() {
    return element.tag().equals("encoder");
  }

  /** Whether the language has rules for it. If not, it takes NAME VALUE settings. */
  public boolean hasOwnGrammar() {
    return element.optional("ownGrammar").equals(Optional.of("true"));
  }

  /** What the editor calls its template. */
  public String templateLabel() {
    return element.optional("templateLabel").orElse(title());
  }

  /** A declaration for the editor to offer, in which {@code ${word}} marks each part to fill in. */
  public Optional<String> template() {
    return element
        .optional("template")
        .or(
            () ->
                Optional.of("encoder ${Name} " + name + " {\n  pages ${Pager}\n}")
                    .filter(any -> isEncoder()));
  }

  /**
   * The make itself, loaded on first use.
   *
   * @throws org.tonebench.base.Refusal if its bundle is broken
   */
  public synchronized DeviceMake make() {
    DeviceMake known = loaded;
    if (known == null) {
      known = load();
      loaded = known;
    }
    return known;
  }

  int order() {
    return order;
  }

  ExtensionElement element() {
    return element;
  }

  private DeviceMake load() {
    Object created = element.create(Object.class);
    if (created instanceof MakeFamily family) {
      created =
          family.makes().stream()
              .filter(member -> member.make().equals(name))
              .findFirst()
              .orElseThrow(() -> element.refusal("the class of " + name + " has no such make"));
    }
    Class<? extends DeviceMake> kind = isEncoder() ? EncoderMake.class : ReceiverMake.class;
    if (!kind.isInstance(created)) {
      throw element.refusal("the class of " + name + " does not implement " + kind.getSimpleName());
    }
    return (DeviceMake) created;
  }
}
