package org.tonebench.analysis.proof;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.signal.air.PagerCode;

/**
 * Something that the proof found wrong.
 *
 * @param subject the target, or the statement, that was tried
 * @param keys empty where nothing was dialled
 * @param sent what went on the air, page by page
 * @param woke who alerted and should not have
 * @param slept who should have alerted and did not
 */
public record ProofFailure(
    String encoder,
    String subject,
    EObject source,
    String keys,
    List<PagerCode> sent,
    List<String> woke,
    List<String> slept,
    String message) {
  static ProofFailure of(
      ConfiguredEncoder encoder, String subject, EObject source, String message) {
    return new ProofFailure(
        encoder.name(),
        subject,
        source,
        "",
        List.of(),
        List.of(),
        List.of(),
        encoder.name() + ": " + message);
  }
}
