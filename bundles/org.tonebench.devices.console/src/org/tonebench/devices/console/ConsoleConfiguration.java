package org.tonebench.devices.console;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.HeldTargets;
import org.tonebench.devices.console.panel.PanelConfiguration;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.console.table.PageTableWriter;
import org.tonebench.devices.console.table.TableDeclarations;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.system.Channel;

/** One console, with its page table. */
final class ConsoleConfiguration extends PanelConfiguration {
  private final List<String> assumptions;

  /** Kept, since the workbench compares it with that of the next version at each key. */
  private volatile Map<String, String> files = Map.of();

  ConsoleConfiguration(ConsoleMake make, PanelDesign design, List<String> assumptions) {
    super(make, design);
    this.assumptions = assumptions;
  }

  @Override
  public Map<String, String> files() {
    if (files.isEmpty()) {
      files = Map.of(PageTableWriter.FILE, PageTableWriter.text(design()));
    }
    return files;
  }

  @Override
  public List<String> assumptions() {
    return assumptions;
  }

  @Override
  public HeldTargets heldTargets() {
    return TableDeclarations.of(panel());
  }

  @Override
  public List<SheetSection> sheet() {
    return sheet(Optional.empty());
  }

  @Override
  public List<SheetSection> sheet(Optional<Channel> channel) {
    return ConsoleSheet.of(design(), channel);
  }
}
