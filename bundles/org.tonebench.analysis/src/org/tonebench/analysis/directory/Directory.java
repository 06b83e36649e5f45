package org.tonebench.analysis.directory;

import java.util.List;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;

/** The dialling directory. */
public final class Directory {
  private Directory() {}

  /** One line of the directory: a target, and its keys on each encoder that reaches it. */
  public record Entry(Target target, List<Dial> dial) {}

  /** What to key on one encoder. */
  public record Dial(Unit unit, String keys) {}

  public static List<Entry> of(Network network) {
    return network.targets().stream().map(target -> entry(network, target)).toList();
  }

  public static Entry entry(Network network, Target target) {
    return new Entry(
        target,
        network.units().stream()
            .flatMap(unit -> unit.keysFor(target).map(keys -> new Dial(unit, keys)).stream())
            .toList());
  }
}
