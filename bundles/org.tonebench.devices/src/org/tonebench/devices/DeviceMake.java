package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.finding.FindingKind;

/** A make of equipment. Each is one package, and one line in {@link MakeRegistry}. */
public sealed interface DeviceMake permits EncoderMake, ReceiverMake {
  /** The make as it is written in the language: {@code Model15T}. */
  String make();

  /** The make in full: "Zetron Model 15T". */
  String title();

  /** Whether a declared encoder or pager is of this make. */
  boolean describes(EObject element);

  /** Every kind of finding that it can report. */
  List<FindingKind> findingKinds();

  /** What the make remembers. Its description is loaded on the first call, and not before. */
  default Optional<MemoryMap> memoryMap() {
    return Optional.empty();
  }
}
