package org.tonebench.analysis.falsing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.Call;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Watch;

/** One side of a clash: an address of a pager or group. */
public record Party(String name, String text, EObject source) {
  public static Party of(Destination address) {
    return new Party(address.name(), address.text(), address.source());
  }

  static Party of(Call call) {
    return of(call.destination());
  }

  static Party of(Watch watch) {
    return new Party(watch.group().orElse(watch.pager().getName()), watch.text(), watch.source());
  }

  /** Equal for the radios that share a call, each of which has it written in a place of its own. */
  List<String> key() {
    return List.of(name, text);
  }
}
