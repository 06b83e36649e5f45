package org.tonebench.ui.views.tonemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Destination;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.Severity;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Signature;
import org.tonebench.ui.views.parts.Symbol;

/**
 * One tone address on the map. A long tone lies on the diagonal.
 *
 * @param clash the worst finding that names it together with another pager or group
 */
record Mark(
    Target target,
    Destination address,
    Frequency first,
    Frequency second,
    Tolerance tolerance,
    Optional<Diagnostic> clash) {
  /** The addresses of one or two tones, in the order written. */
  static List<Mark> all(Source source) {
    Network network = source.network();
    Map<String, Diagnostic> clashes = clashes(source);
    List<Mark> marks = new ArrayList<>();
    for (Target target : network.targets()) {
      for (Destination address : target.addresses()) {
        List<Frequency> tones = address.code().tones();
        if (tones.size() <= 2 && address.code().signatures().contains(new Signature.Tones(tones))) {
          Tolerance widest =
              address.watches().stream()
                  .map(watch -> watch.limits().tolerance())
                  .max(Comparator.comparingDouble(Tolerance::percent))
                  .orElse(Tolerance.DEFAULT);
          marks.add(
              new Mark(
                  target,
                  address,
                  tones.get(0),
                  tones.get(tones.size() - 1),
                  widest,
                  Optional.ofNullable(clashes.get(target.name()))));
        }
      }
    }
    return marks;
  }

  String name() {
    return target.name();
  }

  Symbol symbol() {
    return clash
        .map(found -> found.isError() ? Symbol.ERROR : Symbol.WARNING)
        .orElse(target.kind() == Target.Kind.GROUP ? Symbol.GROUP : Symbol.PAGER);
  }

  boolean isLongTone() {
    return address.code().tones().size() == 1;
  }

  /** How far apart two addresses are: by the tone that differs more, since a pager needs both. */
  double percentFrom(Mark other) {
    return Math.max(first.percentFrom(other.first), second.percentFrom(other.second));
  }

  String tip() {
    return name()
        + (target.label().isEmpty() ? "" : ", " + target.label())
        + "\n"
        + address.text()
        + "\n"
        + (isLongTone() ? first : first + ", then " + second)
        + ", each ±"
        + tolerance
        + clash.map(found -> "\n" + found.severity().word() + ": " + found.message()).orElse("");
  }

  private static Map<String, Diagnostic> clashes(Source source) {
    Set<String> callees =
        source.network().targets().stream()
            .filter(target -> target.kind() != Target.Kind.STACK)
            .map(Target::name)
            .collect(Collectors.toSet());
    Map<String, Diagnostic> worst = new HashMap<>();
    for (Diagnostic found : source.diagnostics()) {
      if (found.severity() != Severity.INFO
          && found.subjects().stream().filter(callees::contains).count() > 1) {
        found
            .subjects()
            .forEach(name -> worst.merge(name, found, (old, next) -> old.isError() ? old : next));
      }
    }
    return worst;
  }
}
