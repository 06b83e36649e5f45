package org.tonebench.runtime.roster;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;

/**
 * A pager, group or stack with all references resolved.
 *
 * @param written its addresses as written in the system; empty if each page's code gives the same
 *     text
 * @param transmission what pages it, with no message
 */
public record RosterEntry(
    String name, String kind, String label, List<String> written, Transmission transmission) {
  /** Leaves out address texts that can be worked out again, which keeps a large roster small. */
  public static RosterEntry of(
      String name, String kind, String label, List<String> addresses, Transmission transmission) {
    return new RosterEntry(
        name,
        kind,
        label,
        addresses.equals(texts(transmission)) ? List.of() : addresses,
        transmission);
  }

  public List<String> addresses() {
    return written.isEmpty() ? texts(transmission) : written;
  }

  public boolean takesMessage() {
    for (Page page : transmission.pages()) {
      if (page.code().carriesMessage()) {
        return true;
      }
    }
    return false;
  }

  /** The message goes to those of a stack's entries that can show one. */
  public Transmission with(String message) {
    if (!message.isEmpty() && !takesMessage()) {
      throw new Refusal(name + " cannot take a message: " + addresses().get(0) + " carries none");
    }
    List<KeyUpPart> parts = new ArrayList<>();
    for (KeyUpPart part : transmission.parts()) {
      parts.add(
          part instanceof Page page && page.code().carriesMessage()
              ? new Page(page.code(), message)
              : part);
    }
    return new Transmission(parts, transmission.guard(), transmission.inverted());
  }

  private static List<String> texts(Transmission transmission) {
    List<String> texts = new ArrayList<>();
    for (Page page : transmission.pages()) {
      texts.add(page.code().text());
    }
    return texts;
  }
}
