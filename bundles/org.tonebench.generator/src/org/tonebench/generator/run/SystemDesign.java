package org.tonebench.generator.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.devices.PagedAddress;
import org.tonebench.generator.Design;
import org.tonebench.model.system.Pager;

/** A network behind the interface that generators are promised. */
public final class SystemDesign implements Design {
  private final ResolvedSystem resolved;
  private final PaperSize paper;

  SystemDesign(ResolvedSystem resolved, PaperSize paper) {
    this.paper = paper;
    this.resolved = resolved;
  }

  /** The whole network, for the generators that ship with Tonebench. */
  public static ResolvedSystem networkOf(Design design) {
    return design.adapt(ResolvedSystem.class).orElseThrow();
  }

  @Override
  public String title() {
    return resolved.system().title();
  }

  @Override
  public List<Listing> directory() {
    return DiallingDirectory.of(resolved).stream().<Listing>map(SystemDesign::listing).toList();
  }

  @Override
  public <T> Optional<T> adapt(Class<T> type) {
    return Stream.of(resolved, paper).filter(type::isInstance).map(type::cast).findFirst();
  }

  private static DirectoryListing listing(DiallingDirectory.DirectoryEntry entry) {
    PagingTarget target = entry.target();
    Map<String, String> keys = new LinkedHashMap<>();
    entry.dial().forEach(dial -> keys.put(dial.unit().name(), dial.keys()));
    List<PagedAddress> addresses =
        target.kind() == PagingTarget.TargetKind.STACK ? target.calls() : target.addresses();
    return new DirectoryListing(
        target.kind().word(),
        target.name(),
        target.label(),
        addresses.stream().map(PagedAddress::text).toList(),
        keys,
        target.pagers().stream().map(Pager::getName).toList());
  }

  private record DirectoryListing(
      String kind,
      String name,
      String label,
      List<String> addresses,
      Map<String, String> keys,
      List<String> alerts)
      implements Listing {}
}
