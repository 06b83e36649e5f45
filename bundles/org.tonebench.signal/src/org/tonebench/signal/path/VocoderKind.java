package org.tonebench.signal.path;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.signal.ToneGrid;

/** The vocoder of a channel, as far as it is known. */
public enum VocoderKind {
  NONE("none"),
  /** P25 of either phase. */
  P25("p25", ToneGrid.PHASE_1, ToneGrid.PHASE_2),
  P25_PHASE1("p25-phase1", ToneGrid.PHASE_1),
  P25_PHASE2("p25-phase2", ToneGrid.PHASE_2);

  private final String keyword;
  private final List<ToneGrid> grids;

  VocoderKind(String keyword, ToneGrid... grids) {
    this.keyword = keyword;
    this.grids = List.of(grids);
  }

  /**
   * The kind that the language calls so.
   *
   * @throws Refusal if there is none
   */
  public static VocoderKind named(String keyword) {
    return Arrays.stream(values())
        .filter(kind -> kind.keyword.equalsIgnoreCase(keyword))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("a vocoder is p25, p25-phase1 or p25-phase2, not '" + keyword + "'"));
  }

  /** The kind that has this grid alone. */
  public static VocoderKind of(ToneGrid grid) {
    return grid == ToneGrid.PHASE_1 ? P25_PHASE1 : P25_PHASE2;
  }

  /** As it follows {@code vocoder} in the language. */
  public String keyword() {
    return keyword;
  }

  /** The grids that it may have. */
  public List<ToneGrid> grids() {
    return grids;
  }

  /**
   * The grid that signals are sent through. Where the phase is not known it is that of Phase 1,
   * which merges every pair of tones that Phase 2 merges.
   */
  public Optional<ToneGrid> grid() {
    return grids.isEmpty() ? Optional.empty() : Optional.of(grids.get(0));
  }

  public boolean isPhaseNamed() {
    return grids.size() == 1;
  }

  /** {@code P25}, {@code P25 Phase 1}. */
  public String title() {
    return this == NONE ? keyword : isPhaseNamed() ? "P25 " + grids.get(0).title() : "P25";
  }
}
