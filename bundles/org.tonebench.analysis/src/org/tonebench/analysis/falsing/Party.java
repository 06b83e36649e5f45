package org.tonebench.analysis.falsing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.Call;
import org.tonebench.devices.Watch;

/** One side of a clash: an address of a pager or group. */
public record Party(String name, String text, EObject source) {
  static Party of(Call call) {
    return new Party(call.target().name(), call.destination().text(), call.destination().source());
  }

  static Party of(Watch watch) {
    return new Party(watch.group().orElse(watch.pager().getName()), watch.text(), watch.source());
  }

  /** Equal for the radios that share a call, each of which has it written in a place of its own. */
  List<String> key() {
    return List.of(name, text);
  }
}
