package org.tonebench.signal.reach;

import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * A Reach capcode.
 *
 * @param groupCall whether this is one of the ten long tones 000, 011 … 099
 */
public record ReachCode(String digits, boolean slow, boolean groupCall) implements PagerCode {
  public static final String FORMAT = "reach";

  public ReachCode {
    ToneRules.requireSymbols(digits, "0123456789", "a Reach capcode has only digits");
    if (digits.length() != 3) {
      throw new Refusal("a Reach capcode has 3 digits; " + digits + " has " + digits.length());
    }
    if (groupCall && (digits.charAt(0) != '0' || digits.charAt(1) != digits.charAt(2))) {
      throw new Refusal(
          "Reach group calls are 000, 011 and so on to 099; " + digits + " is not one");
    }
  }

  public ReachCode(String digits) {
    this(digits, false, false);
  }

  public TwoToneTiming timing() {
    return slow ? ReachPlan.SLOW : ReachPlan.FAST;
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT + " " + digits + (slow ? " slow" : " fast") + (groupCall ? " group-call" : "");
  }

  @Override
  public List<Frequency> tones() {
    int code = Integer.parseInt(digits);
    return groupCall ? List.of(ReachPlan.tone(1, code % 10)) : ReachPlan.pair(code);
  }

  @Override
  public Signal signal(String message) {
    checkMessage(message);
    return addresses().get(0).signal("");
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return addresses().stream().anyMatch(address -> address.answers(heard, limits));
  }

  @Override
  public List<CodeSignature> signatures() {
    return addresses().stream().flatMap(address -> address.signatures().stream()).toList();
  }

  @Override
  public boolean sendsSameAs(PagerCode other) {
    return soundsLike(other);
  }

  /** What is sent, then the group call that also wakes this pager. */
  private List<PagerCode> addresses() {
    List<Frequency> tones = tones();
    var group = new LongToneCode(tones.get(0), timing());
    if (groupCall) {
      return List.of(group);
    }
    var pair = new TwoToneCode(tones.get(0), tones.get(1), timing());
    return ReachPlan.hearsGroupCalls(Integer.parseInt(digits))
        ? List.of(pair, group)
        : List.of(pair);
  }

  @Override
  public boolean isInFixedChart() {
    return !groupCall;
  }
}
