package org.tonebench.devices.model15.derive;

import java.util.List;
import org.tonebench.devices.Duty;
import org.tonebench.devices.model15.format.Slot;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.devices.model15.settings.Settings;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.signal.Refusal;

/** An encoder with every setting closed. What is faulty is reported and left out. */
public final class Settled {
  private final Draft draft;
  private final Settings settings;

  /** Keeps what is written, and derives the rest from the duty. */
  public Settled(Model15 written, Duty duty) {
    draft = new Draft(written);
    Spellings.unify(draft);
    Limits.check(draft);
    Switching.checkValues(draft);
    PlectronTables.lookUp(draft, duty);
    var derivation = new Derivation(draft, duty);
    derivation.run();
    Switching.settle(draft);
    for (FormatOrder format : List.copyOf(draft.unit().getFormats())) {
      try {
        Slot.of(format, draft.unit()).keying().spellOut();
      } catch (Refusal refusal) {
        draft.refuse(format, refusal.reason());
      }
    }
    boolean whole =
        written.getFormats().size() <= draft.unit().getFormats().size()
            && draft.findings().stream()
                .allMatch(
                    finding ->
                        !finding.isError() || finding.kind() == Model15Finding.MODEL15_CANNOT_PAGE);
    LeadingDigits.assign(draft);
    Stacks.fill(draft, duty, new Settings(draft.unit()));
    LeadingDigits.dropIfAlone(draft.unit());
    settings = new Settings(draft.unit());
    if (whole) {
      derivation.review(settings);
      derivation.reviewDisplays(settings);
      Stacks.review(draft, duty, settings);
    }
    if (written.getFormats().isEmpty() && written.getPages().isEmpty()) {
      draft.report(
          Model15Finding.MODEL15_UNSET,
          Place.of(written),
          draft.name() + " can page nobody: give it a 'format', or say whom it 'pages'");
    }
  }

  /** A unit that is known by its settings alone. */
  public static Settled of(Model15 unit) {
    return new Settled(unit, new Duty(List.of(), callee -> List.of(), Charts.builtIn()));
  }

  public Settings settings() {
    return settings;
  }

  public List<Finding> findings() {
    return draft.findings();
  }

  /**
   * The changes to the written encoder that move one switch.
   *
   * @throws Refusal if the switch makes no difference
   */
  public List<Edit> flip(int number) {
    return new Flip(draft, settings, number).edits();
  }
}
