package org.tonebench.runtime.roster;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.StationKeyer;

/** The pagers, groups and stacks in the encoder.jar that this class was loaded from, by name. */
public final class JarRoster {
  private final StoredRoster roster;
  private final Map<String, Integer> offsets;

  private JarRoster(StoredRoster roster) {
    this.roster = roster;
    offsets = roster.index();
  }

  public static JarRoster load() {
    try (InputStream in = JarRoster.class.getResourceAsStream("/" + StoredRoster.RESOURCE)) {
      if (in == null) {
        throw new Refusal(
            "no system is on the class path; use the encoder.jar that 'tonebench generate' writes");
      }
      return new JarRoster(new StoredRoster(in.readAllBytes()));
    } catch (IOException e) {
      throw new Refusal("this encoder.jar is damaged; generate it again", e);
    }
  }

  public String title() {
    return roster.title();
  }

  public List<RosterEntry> entries() {
    List<RosterEntry> entries = new ArrayList<>();
    for (int offset : offsets.values()) {
      entries.add(roster.entry(offset));
    }
    return entries;
  }

  /** The buttons of one Runtime encoder, in the same form. A pager's second address is a pager. */
  public List<RosterEntry> entriesOf(StationKeyer keyer) {
    List<RosterEntry> entries = new ArrayList<>();
    for (PanelButton button : keyer.panel().buttons()) {
      entries.add(
          new RosterEntry(
              button.name(),
              has(button.name()) ? entry(button.name()).kind() : "pager",
              button.label(),
              List.of(),
              List.of(keyer.panel().pages(List.of(button), ""))));
    }
    return entries;
  }

  public boolean has(String name) {
    return offsets.containsKey(name);
  }

  /** Only the exact name will do, since a near miss would page somebody else. */
  public RosterEntry entry(String name) {
    if (!has(name)) {
      String hint =
          offsets.keySet().stream()
              .filter(name::equalsIgnoreCase)
              .findFirst()
              .map(near -> "; did you mean " + near + "?")
              .orElse("");
      throw new Refusal("there is no pager, group or stack called " + name + hint);
    }
    return roster.entry(Objects.requireNonNull(offsets.get(name)));
  }
}
