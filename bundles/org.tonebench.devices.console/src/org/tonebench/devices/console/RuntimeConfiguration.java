package org.tonebench.devices.console;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.console.jar.EncoderJar;
import org.tonebench.devices.console.panel.PanelConfiguration;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.runtime.panel.StationSource;

/** One Runtime encoder. It has no files of its own, since encoder.jar holds all of it. */
final class RuntimeConfiguration extends PanelConfiguration implements StationSource {
  private final String name;

  RuntimeConfiguration(RuntimeMake make, String name, PanelDesign design) {
    super(make, design);
    this.name = name;
  }

  @Override
  public DialResult dialling(PagedAddress destination) {
    return destination
        .code()
        .whyNoAudio()
        .<DialResult>map(why -> new DialResult.Unreachable("has no audio for it: " + why))
        .orElseGet(() -> super.dialling(destination));
  }

  @Override
  public Map<String, String> files() {
    return Map.of();
  }

  @Override
  public InstallerChanges changesFrom(EncoderConfiguration old) {
    InstallerChanges changes = super.changesFrom(old);
    return changes.summary().isEmpty()
        ? changes
        : new InstallerChanges(
            Stream.concat(
                    changes.summary().stream(),
                    Stream.of(
                        "put the new "
                            + EncoderJar.FILE
                            + " in the old one's place, and restart any station"))
                .toList(),
            Map.of());
  }

  @Override
  public List<SheetSection> sheet() {
    return sheet(Optional.empty());
  }

  @Override
  public List<SheetSection> sheet(Optional<Channel> channel) {
    return RuntimeSheet.of(name, design(), ChannelGuards.of(channel).isPresent());
  }
}
