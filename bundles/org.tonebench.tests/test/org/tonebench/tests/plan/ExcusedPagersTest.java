package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.analysis.proof.ProofFailure;
import org.tonebench.analysis.proof.ProofResult;
import org.tonebench.generator.run.FileVerification;
import org.tonebench.tests.TestSystems;

/** An {@code accept} line excuses an alert in the proof only if it accepts that alert. */
class ExcusedPagersTest {
  @ParameterizedTest
  @CsvSource({
    "close-tones, true",
    "near-tones, false",
    "weak-tone, false",
    "guard-only, false",
    "stack-falsing, false"
  })
  void theProofHoldsOnlyWhereTheAlertItselfWasAccepted(String accepted, boolean holds) {
    ResolvedSystem resolved =
        TestSystems.resolved(
            """
        pager Engine { two-tone 600.9 Hz 788.5 Hz }
        pager Medic { two-tone 602.0 Hz 790.0 Hz }
        encoder Desk Console { }
        accept %s Engine, Medic because "known"
        """
                .formatted(accepted));

    ProofResult proof = FileVerification.ofGenerated(resolved, ProgressListener.NONE);

    assertThat(proof.failures())
        .flatExtracting(ProofFailure::woke)
        .isEqualTo(holds ? List.of() : List.of("Medic", "Engine"));
  }
}
