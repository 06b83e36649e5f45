package org.tonebench.devices.model15.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.format.DtmfKeying;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.format.KeyedCall;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.LogicLevel;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;

/** A unit with nothing left open. Its model is not changed from here on. */
public final class Model15Settings {
  /** Assumed: the manual says only that the entry stack is limited. */
  public static final int STACK_DEPTH = 10;

  /** A select code stores a time as two digits: of these steps, or of seconds to talk. */
  public static final Duration KEY_UP_STEP = Duration.ofMillis(100);

  public static final int MOST_STEPS = 99;
  public static final int MODEL_15B_MOST_TALK_SECONDS = 30;
  public static final String ENTER = "<enter>";
  private static final Duration USUAL_KEY_UP_DELAY = Duration.ofSeconds(1);
  private static final Duration USUAL_STACK_GAP = Duration.ofSeconds(1);
  private static final Duration USUAL_ID_INTERVAL = Duration.ofMinutes(15);
  private static final Duration MODEL_15B_TALK_TIME = Duration.ofSeconds(2);
  private final Model15 unit;
  private final List<FormatSlot> slots;

  /** A pager number as it is keyed, with its format. */
  public record KeyedNumber(FormatSlot slot, String keys) {
    public KeyedCall call() {
      return slot.call(keys);
    }
  }

  public Model15Settings(Model15 unit) {
    this.unit = unit;
    slots = unit.getFormats().stream().map(format -> FormatSlot.of(format, unit)).toList();
  }

  public Model15 unit() {
    return unit;
  }

  public Model15Make make() {
    return unit.getMake();
  }

  public List<FormatSlot> slots() {
    return slots;
  }

  public String positions() {
    return new SwitchPositions(SwitchField.of(unit)).text();
  }

  /** The switch bank with only the fields that this unit reads. */
  public DipBank bank() {
    Set<String> used =
        SwitchField.of(unit).stream()
            .map(field -> field.dip().getName())
            .collect(Collectors.toSet());
    DipBank bank = EcoreUtil.copy(SwitchField.BANK);
    bank.getFields().removeIf(field -> !used.contains(field.getName()));
    return bank;
  }

  public boolean autoPage() {
    return Boolean.TRUE.equals(unit.getAutoPage());
  }

  public boolean invertsData() {
    return unit.getPolarity() == LogicLevel.HIGH;
  }

  public boolean hasDtmf() {
    return slots.stream().anyMatch(slot -> slot.keying() instanceof DtmfKeying);
  }

  public boolean hasLeadingDigits() {
    return slots.size() + unit.getFixedStacks().size() > 1;
  }

  public Duration keyUpDelay() {
    return Objects.requireNonNullElse(unit.getKeyUpDelay(), USUAL_KEY_UP_DELAY);
  }

  public Duration talkTime() {
    return Objects.requireNonNullElse(
        unit.getTalkTime(), make() == Model15Make.MODEL15B ? MODEL_15B_TALK_TIME : Duration.ZERO);
  }

  public Duration stackGap() {
    return Objects.requireNonNullElse(unit.getStackGap(), USUAL_STACK_GAP);
  }

  public Duration idInterval() {
    return Objects.requireNonNullElse(unit.getIdInterval(), USUAL_ID_INTERVAL);
  }

  /** The format and number of some keys that start with any leading digit. */
  public Optional<KeyedNumber> entry(String keys) {
    return slots.stream()
        .filter(slot -> keys.startsWith(slot.leadingDigit()))
        .findFirst()
        .map(slot -> new KeyedNumber(slot, keys.substring(slot.leadingDigit().length())));
  }

  public Optional<FixedStack> fixedStack(String key) {
    return unit.getFixedStacks().stream()
        .filter(stack -> key.equals(stack.getLeadingDigit()))
        .findFirst();
  }

  /** Where several formats have keys for a destination, the one that suits it best. */
  public DialResult dialling(PagedAddress destination) {
    List<DialResult.DialKeys> found =
        slots.stream().flatMap(slot -> slot.keysFor(destination).stream()).toList();
    if (found.isEmpty()) {
      return new DialResult.Unreachable(
          slots.isEmpty()
              ? "has no format"
              : "is set to "
                  + slots.stream()
                      .map(slot -> slot.whyNot(destination))
                      .collect(Collectors.joining("; and to ")));
    }
    return Collections.min(
        found,
        Comparator.<DialResult.DialKeys, Boolean>comparing(
                keys -> !destination.isReachedBy(keys.sent()))
            .thenComparing(
                keys -> !entry(keys.keys()).orElseThrow().slot().keying().showsRightOn(destination))
            .thenComparing(keys -> !keys.sent().code().sendsSameAs(destination.code()))
            .thenComparing(keys -> keys.keys().length()));
  }

  /**
   * A fixed stack's key; else the entries last first, since the entry stack sends them in reverse.
   */
  public Optional<String> stackKeys(List<PagedAddress> entries) {
    List<String> keys = new ArrayList<>();
    for (PagedAddress entry : entries) {
      if (!(dialling(entry) instanceof DialResult.DialKeys found)) {
        return Optional.empty();
      }
      keys.add(found.keys());
    }
    Optional<String> fixed =
        unit.getFixedStacks().stream()
            .filter(stack -> keys.equals(stack.getDial()))
            .findFirst()
            .map(FixedStack::getLeadingDigit);
    boolean stackable = whyNotStacked(keys).isEmpty();
    Collections.reverse(keys);
    return fixed.or(() -> Optional.of(String.join(ENTER, keys)).filter(all -> stackable));
  }

  /** Why the entry stack cannot send these pager numbers together, if it cannot. */
  public Optional<String> whyNotStacked(List<String> keys) {
    if (keys.size() < 2) {
      return Optional.empty();
    }
    if (autoPage()) {
      return Optional.of("auto-page sends each page as soon as it is keyed");
    }
    if (keys.size() > STACK_DEPTH + 1) {
      return Optional.of("it is taken to hold " + STACK_DEPTH + " pages beside the last one keyed");
    }
    return keys.stream()
        .flatMap(each -> entry(each).stream())
        .filter(entry -> !entry.slot().stacks(entry.call()))
        .findFirst()
        .map(entry -> "it does not take " + entry.call().title());
  }
}
