package org.tonebench.generator.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.Destination;
import org.tonebench.generator.Design;
import org.tonebench.model.system.Pager;

/** A network behind the interface that generators are promised. */
public final class NetworkDesign implements Design {
  private final Network network;
  private final Paper paper;

  NetworkDesign(Network network, Paper paper) {
    this.paper = paper;
    this.network = network;
  }

  /** The whole network, for the generators that ship with Tonebench. */
  public static Network networkOf(Design design) {
    return design.adapt(Network.class).orElseThrow();
  }

  @Override
  public String title() {
    return network.system().title();
  }

  @Override
  public List<Listing> directory() {
    return Directory.of(network).stream().<Listing>map(NetworkDesign::listing).toList();
  }

  @Override
  public <T> Optional<T> adapt(Class<T> type) {
    return Stream.of(network, paper).filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Listed listing(Directory.Entry entry) {
    Target target = entry.target();
    Map<String, String> keys = new LinkedHashMap<>();
    entry.dial().forEach(dial -> keys.put(dial.unit().name(), dial.keys()));
    List<Destination> addresses =
        target.kind() == Target.Kind.STACK ? target.calls() : target.addresses();
    return new Listed(
        target.kind().word(),
        target.name(),
        target.label(),
        addresses.stream().map(Destination::text).toList(),
        keys,
        target.pagers().stream().map(Pager::getName).toList());
  }

  private record Listed(
      String kind,
      String name,
      String label,
      List<String> addresses,
      Map<String, String> keys,
      List<String> alerts)
      implements Listing {}
}
