package org.tonebench.devices.console.panel;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.model.finding.Finding;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.signal.air.PagerCode;

/**
 * One encoder's settings and buttons, and the way from an address to its button.
 *
 * @param buttonNames the name of the button for each address; empty for a panel that was read back
 * @param leftOut the addresses that its steps would spoil
 * @param takesAny whether it has no {@code pages} list, and so would hold a new pager too
 */
public record PanelDesign(
    MemoryImage memory,
    PagePanel panel,
    Map<NamedCode, String> buttonNames,
    Set<NamedCode> leftOut,
    boolean takesAny,
    List<Finding> findings) {

  /** An address as it is written, with the name of its pager or group. */
  public record NamedCode(String name, PagerCode code) {
    static NamedCode of(PagedAddress address) {
      return new NamedCode(address.name(), address.code());
    }
  }

  /** A panel that was read from an encoder's files. */
  public static PanelDesign installed(MemoryImage memory, List<PanelButton> buttons) {
    return new PanelDesign(
        memory,
        new PagePanel(PanelMemory.settings(memory), buttons),
        Map.of(),
        Set.of(),
        false,
        List.of());
  }

  /** What to do to a panel that is set up as {@code old}, a line for each change. */
  public List<String> changesFrom(PanelDesign old) {
    return Stream.concat(
            PanelMemory.differences(old.memory, memory).stream(),
            ButtonText.differences(old.panel, panel).stream())
        .toList();
  }
}
