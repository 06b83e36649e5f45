package org.tonebench.devices;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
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
}
