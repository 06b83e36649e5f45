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
 * @param keyUps what pages it, with no message; only a stack under several guards has more than one
 */
public record RosterEntry(
    String name, String kind, String label, List<String> written, List<Transmission> keyUps) {

  /** Leaves out address texts that can be worked out again, which keeps a large roster small. */
  public static RosterEntry of(
      String name, String kind, String label, List<String> addresses, List<Transmission> keyUps) {
    return new RosterEntry(
        name, kind, label, addresses.equals(texts(keyUps)) ? List.of() : addresses, keyUps);
  }

  public List<String> addresses() {
    return written.isEmpty() ? texts(keyUps) : written;
  }

  public boolean takesMessage() {
    for (Page page : pagesOf(keyUps)) {
      if (page.code().carriesMessage()) {
        return true;
      }
    }
    return false;
  }

  /** The message goes to those of a stack's entries that can show one. */
  public List<Transmission> with(String message) {
    if (!message.isEmpty() && !takesMessage()) {
      throw new Refusal(name + " cannot take a message: " + addresses().get(0) + " carries none");
    }
    List<Transmission> filled = new ArrayList<>();
    for (Transmission keyUp : keyUps) {
      List<KeyUpPart> parts = new ArrayList<>();
      for (KeyUpPart part : keyUp.parts()) {
        parts.add(
            part instanceof Page page && page.code().carriesMessage()
                ? new Page(page.code(), message)
                : part);
      }
      filled.add(keyUp.withParts(parts));
    }
    return filled;
  }

  private static List<String> texts(List<Transmission> keyUps) {
    List<String> texts = new ArrayList<>();
    for (Page page : pagesOf(keyUps)) {
      texts.add(page.code().text());
    }
    return texts;
  }

  private static List<Page> pagesOf(List<Transmission> keyUps) {
    List<Page> pages = new ArrayList<>();
    for (Transmission keyUp : keyUps) {
      pages.addAll(keyUp.pages());
    }
    return pages;
  }
}
