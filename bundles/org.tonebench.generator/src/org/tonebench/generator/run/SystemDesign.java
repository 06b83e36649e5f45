package org.tonebench.generator.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.devices.PagedAddress;
import org.tonebench.generator.Design;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.PaperSize;
import org.tonebench.model.system.Pager;
import org.tonebench.runtime.roster.RosterEntry;
import org.tonebench.runtime.roster.StoredRoster;
import org.tonebench.runtime.roster.StoredStations;

/** Shows a resolved system through the generator API. */
public final class SystemDesign implements Design {
  private final ResolvedSystem resolved;
  private final PaperSize paper;
  private final ProgressListener progress;
  private final Optional<CutOver> cutOver;

  public SystemDesign(ResolvedSystem resolved, PaperSize paper) {
    this(resolved, paper, ProgressListener.NONE);
  }

  /** The same, which can be adapted to a listener for the progress within a long file. */
  SystemDesign(ResolvedSystem resolved, PaperSize paper, ProgressListener progress) {
    this(resolved, paper, Optional.empty(), progress);
  }

  /** The new version, which can also be adapted to the cut-over that leads to it. */
  SystemDesign(CutOver cutOver, PaperSize paper) {
    this(cutOver.now(), paper, Optional.of(cutOver), ProgressListener.NONE);
  }

  private SystemDesign(
      ResolvedSystem resolved,
      PaperSize paper,
      Optional<CutOver> cutOver,
      ProgressListener progress) {
    this.progress = progress;
    this.cutOver = cutOver;
    this.paper = paper;
    this.resolved = resolved;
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
  public List<DesignedEncoder> encoders() {
    return resolved.encoders().stream()
        .<DesignedEncoder>map(
            encoder -> new EncoderAdapter(encoder.name(), encoder.label(), encoder.configuration()))
        .toList();
  }

  @Override
  public PaperSize paper() {
    return paper;
  }

  /** A target with no usable address, in a system that is generated despite errors, is left out. */
  @Override
  public byte[] runtimeRoster() throws IOException {
    return StoredRoster.store(
        title(),
        resolved.targets().stream()
            .filter(target -> !target.calls().isEmpty())
            .map(SystemDesign::rosterEntry)
            .toList());
  }

  @Override
  public <T> Optional<T> adapt(Class<T> type) {
    if (type == CutOver.class) {
      return cutOver.map(type::cast);
    }
    if (type == ProgressListener.class) {
      return Optional.of(type.cast(progress));
    }
    Optional<Object> view =
        Optional.of(type == StoredStations.class ? StationProfiles.of(resolved) : resolved);
    return view.filter(type::isInstance).map(type::cast);
  }

  private static RosterEntry rosterEntry(PagingTarget target) {
    return RosterEntry.of(
        target.name(),
        target.kind().word(),
        target.label(),
        target.calls().stream().map(PagedAddress::text).toList(),
        target.keyUps(""));
  }

  private static DirectoryListing listing(DiallingDirectory.DirectoryEntry entry) {
    PagingTarget target = entry.target();
    Map<String, String> keys = new LinkedHashMap<>();
    entry.dial().forEach(dial -> keys.put(dial.encoder().name(), dial.keys()));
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
