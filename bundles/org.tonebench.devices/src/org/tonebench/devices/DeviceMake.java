package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.finding.FindingKind;

/** A make of equipment. A bundle registers it at {@code org.tonebench.devices.makes}. */
public sealed interface DeviceMake permits EncoderMake, ReceiverMake {
  /** The make as it is written in the language: {@code Model15T}. */
  String make();

  /** The make in full: "Zetron Model 15T". */
  default String title() {
    return MakeRegistry.entry(make()).orElseThrow().title();
  }

  /** Whether a declared encoder or pager is of this make. */
  default boolean describes(EObject element) {
    return MakeRegistry.nameOf(element).filter(make()::equals).isPresent();
  }

  /** Every kind of finding that it can report. */
  List<FindingKind> findingKinds();

  /** What the make remembers. Its description is loaded on the first call, and not before. */
  default Optional<MemoryMap> memoryMap() {
    return Optional.empty();
  }
}
