package org.tonebench.devices.model15.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.dip.DipPositions;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.model15.format.DtmfKeying;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.format.KeyedCall;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.GolayOrder;
import org.tonebench.model.model15.HscOrder;
import org.tonebench.model.model15.LogicLevel;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;

/** A unit whose settings are all chosen. Its model must not be changed afterwards. */
public final class Model15Settings {
  /** Assumed: the manual says only that the entry stack is limited. */
  public static final int STACK_DEPTH = 10;

  public static final String ENTER = "<enter>";

  private final Model15 unit;
  private final MemoryMap map;
  private final List<FormatSlot> slots;

  /** A pager number as it is keyed, with its format. */
  public record KeyedNumber(FormatSlot slot, String keys) {
    public KeyedCall call() {
      return slot.call(keys);
    }
  }

  public Model15Settings(Model15 unit) {
    this.unit = unit;
    map = Model15Memory.of(unit.getMake());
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

  /** The DIP switches, with only the fields that this unit reads. */
  public DipPositions switches() {
    Set<MemorySetting> read =
        SwitchField.of(unit).stream().map(SwitchField::setting).collect(Collectors.toSet());
    DipBank bank = EcoreUtil.copy(Model15Memory.BANK);
    bank.getFields().removeIf(field -> !read.contains(field.getSetting()));
    return new DipPositions(bank, positions());
  }

  public MemoryMap map() {
    return map;
  }

  /** The value of one of the unit's own features, or else this make's default for it. */
  public Object valueOf(EStructuralFeature feature) {
    return Model15Memory.valueIn(unit, map.setting(feature));
  }

  /** All its values, in a new memory image. */
  public MemoryImage memory() {
    return memory((part, feature) -> false);
  }

  /** The same, with those values marked as written for which {@code written} holds. */
  public MemoryImage memory(BiPredicate<EObject, EStructuralFeature> written) {
    return UnitImage.of(unit, written);
  }

  public boolean autoPage() {
    return Boolean.TRUE.equals(unit.getAutoPage());
  }

  public boolean invertsData() {
    return unit.getPolarity() == LogicLevel.HIGH;
  }

  public boolean hasDigital() {
    return slots.stream().anyMatch(slot -> slot.keying().isDigital());
  }

  public boolean hasDtmf() {
    return slots.stream().anyMatch(slot -> slot.keying() instanceof DtmfKeying);
  }

  /** Whether voice can follow a page in any of its formats. */
  public boolean canTalk() {
    return mutesPagers()
        || slots.stream().anyMatch(slot -> slot.keying().talksByOrder() && slot.talks());
  }

  /** Whether it has a format whose voice pages end with a signal that mutes the pager. */
  public boolean mutesPagers() {
    return slots.stream()
        .anyMatch(slot -> slot.order() instanceof HscOrder || slot.order() instanceof GolayOrder);
  }

  public boolean hasLeadingDigits() {
    return slots.size() + unit.getFixedStacks().size() > 1;
  }

  public Duration keyUpDelay() {
    return (Duration) valueOf(Literals.MODEL15__KEY_UP_DELAY);
  }

  public Duration talkTime() {
    return (Duration) valueOf(Literals.MODEL15__TALK_TIME);
  }

  public Duration stackGap() {
    return (Duration) valueOf(Literals.MODEL15__STACK_GAP);
  }

  public Duration idInterval() {
    return (Duration) valueOf(Literals.MODEL15__ID_INTERVAL);
  }

  /** Splits keys into the format that their leading digit selects, and the pager number. */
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
                      .collect(Collectors.joining("; and to ")),
          destination.code().format()
              + " "
              + slots.stream()
                  .map(
                      slot ->
                          slot.keying().numberFor(destination).isPresent() ? "strapped" : "lacking")
                  .toList());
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
