package org.tonebench.devices.model32.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model32.CodeRange;
import org.tonebench.model.model32.Model32;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.TelephoneLine;

/** Finds settings that are legal, but do not do what they seem to. */
public final class IneffectiveSettings {
  private static final String FOURTH_COLUMN = ".*[A-D].*";

  private final Model32 encoder;
  private final TerminalMemory memory;
  private final Consumer<Finding> findings;

  private IneffectiveSettings(Model32 encoder, TerminalMemory memory, Consumer<Finding> findings) {
    this.encoder = encoder;
    this.memory = memory;
    this.findings = findings;
  }

  public static void check(
      Model32 encoder,
      TerminalMemory memory,
      Model32Hardware hardware,
      Consumer<Finding> findings) {
    var check = new IneffectiveSettings(encoder, memory, findings);
    check.codes();
    check.system();
    check.line(hardware);
    check.mobiles(hardware);
    check.secrets(hardware);
  }

  private void codes() {
    String access = memory.string(Model32Memory.ACCESS_CODE);
    if (access.matches("\\d+") && pages(Integer.parseInt(access))) {
      findings.accept(
          Finding.of(
              Model32Finding.TERMINAL_HIDDEN_CODE,
              ModelPlace.of(encoder, Literals.MODEL32__ACCESS_CODE),
              "this access code hides the pager code with the same digits"));
    }
    for (CodeRange range : encoder.getCodes()) {
      Optional.ofNullable(range.getSubstitute())
          .filter(digits -> digits.length() <= 3)
          .map(digits -> Integer.parseInt(digits) / TerminalMemory.BLOCK_SIZE)
          .filter(block -> block < memory.blocks() && memory.format(block).isEmpty())
          .ifPresent(
              block ->
                  warn(
                      ModelPlace.of(range, Literals.CODE_RANGE__SUBSTITUTE),
                      "block "
                          + block
                          + " has no format, so "
                          + range.getSubstitute()
                          + " pages nobody"));
    }
    warnIf(
        memory.isOn(Model32Memory.AUTO_PAGE) && !pages(0),
        Literals.MODEL32__AUTO_PAGE,
        "auto-page sends code 000, which pages nobody; write 'code 000 substitute' and the pager's code");
  }

  private void system() {

    boolean open = memory.isFactory(Model32Memory.SECURITY_CODE);
    warnIf(
        !memory.isFactory(Model32Memory.BATTERY_SAVER) && !memory.has(Model32Memory.HSC),
        Literals.MODEL32__BATTERY_SAVER,
        "the battery saver is for HSC pagers, and no block is HSC");
    warnIf(
        memory.isOn(Model32Memory.MOBILE_ID) && memory.isFactory(Model32Memory.STATION_ID),
        Literals.MODEL32__MOBILE_ID,
        "there is no station-id to send");
    warnIf(
        open && Boolean.TRUE.equals(encoder.getLandlineSecurity()),
        Literals.MODEL32__LANDLINE_SECURITY,
        "there is no security-code to ask callers for");
    warnIf(
        open && Boolean.TRUE.equals(encoder.getMobileSecurity()),
        Literals.MODEL32__MOBILE_SECURITY,
        "there is no security-code to ask mobiles for");
    warnIf(
        !memory.isFactory(Model32Memory.AUTO_DIAL) && !memory.isOn(Model32Memory.ORIGINATE),
        Literals.MODEL32__AUTO_DIAL,
        "auto-dial needs 'originate on'");
    warnIf(
        memory.mobilesDialDtmf() && Model32Memory.TOLL_RESTRICTIONS.stream().anyMatch(memory::isOn),
        Literals.MODEL32__MOBILE_DIALLING,
        "toll restriction turns direct DTMF dialling off");
  }

  private void line(Model32Hardware hardware) {
    String line = hardware.line().getLiteral();
    warnIf(
        encoder.getFeedDigits() != null && !hardware.isDid(),
        Literals.MODEL32__FEED_DIGITS,
        "feed digits are for a DID trunk, and this line is " + line);
    warnIf(
        hardware.dialClickCard() && hardware.line() != TelephoneLine.END_TO_END,
        Literals.MODEL32__DIAL_CLICK,
        "the dial click detector is for an end-to-end line, and this one is " + line);
    List<String> beyond =
        IntStream.range(1, memory.blocks())
            .filter(
                block ->
                    memory.format(block).isPresent()
                        && IntStream.range(0, TerminalMemory.BLOCK_SIZE)
                            .noneMatch(
                                code -> memory.sentFor(code) / TerminalMemory.BLOCK_SIZE == block))
            .mapToObj(block -> "block " + block)
            .toList();
    warnIf(
        hardware.directCodes(memory) < memory.capacity()
            && encoder.getPages().isEmpty()
            && !beyond.isEmpty(),
        Literals.MODEL32__FEED_DIGITS,
        "two feed digits reach only block 0, and none of its codes has a substitute in "
            + EnglishText.or(beyond));
  }

  private void mobiles(Model32Hardware hardware) {
    if (!memory.isOn(Model32Memory.ORIGINATE)) {
      return;
    }
    warnIf(
        !hardware.dialsOut(),
        Literals.MODEL32__ORIGINATE,
        "a "
            + hardware.line().getLiteral()
            + " line takes no outgoing calls, so mobiles can call only pagers and each other");
    warnIf(
        hardware.line() == TelephoneLine.PBX,
        Literals.MODEL32__ORIGINATE,
        "some PBXs take no outgoing calls on a loop trunk, among them Rolm CBX and Centrex; 'line e-and-m' does");
    warnIf(
        !memory.isFactory(Model32Memory.AUTO_DIAL) && memory.checks(Model32Memory.MOBILE_SECURITY),
        Literals.MODEL32__AUTO_DIAL,
        "two key-ups cannot give the security code, so auto-dial may not work; write 'mobile-security off'");
    List<String> asking =
        IntStream.range(0, memory.blocks())
            .filter(
                number ->
                    memory
                        .format(number)
                        .filter(block -> !BlockRules.of(block).callerFunctions(block).isEmpty())
                        .isPresent())
            .mapToObj(number -> "block " + number)
            .toList();
    warnIf(
        !asking.isEmpty(),
        Literals.MODEL32__ORIGINATE,
        "mobiles cannot key a function digit, so they cannot page "
            + EnglishText.or(asking)
            + ", with 'function caller'");
  }

  /** The messages never give the codes away. */
  private void secrets(Model32Hardware hardware) {
    String security =
        memory.checks(Model32Memory.LANDLINE_SECURITY)
            ? memory.string(Model32Memory.SECURITY_CODE)
            : "";
    if (security.matches(FOURTH_COLUMN)) {
      warnOfKeys(
          Literals.MODEL32__SECURITY_CODE,
          "ordinary telephones have no keys A to D, so their callers could not page");
    } else if (security.contains("#") && hardware.isDid()) {
      warnOfKeys(
          Literals.MODEL32__SECURITY_CODE,
          "a DID trunk that turns tones into pulses passes only digits; leave # out");
    } else if (security.contains("#") && hardware.dialClickCard()) {
      warnOfKeys(
          Literals.MODEL32__SECURITY_CODE,
          "a rotary telephone has no #, so its callers could not page");
    }
    if (memory.string(Model32Memory.ACCESS_CODE).matches(FOURTH_COLUMN)) {
      warnOfKeys(
          Literals.MODEL32__ACCESS_CODE,
          "ordinary telephones have no keys A to D, so program mode will need a keypad of 16 keys");
    }
  }

  private void warnOfKeys(EStructuralFeature feature, String message) {
    findings.accept(
        Finding.of(Model32Finding.TERMINAL_KEYS, ModelPlace.of(encoder, feature), message));
  }

  private boolean pages(int code) {
    return memory.isValid(code)
        && memory.format(memory.sentFor(code) / TerminalMemory.BLOCK_SIZE).isPresent();
  }

  private void warnIf(boolean idle, EStructuralFeature feature, String message) {
    if (idle) {
      warn(ModelPlace.of(encoder, feature), message);
    }
  }

  private void warn(ModelPlace place, String message) {
    findings.accept(Finding.of(Model32Finding.TERMINAL_NO_EFFECT, place, message));
  }
}
