package org.tonebench.analysis.assign;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.address.LongToneAddress;
import org.tonebench.model.address.PlanAddress;
import org.tonebench.model.address.ToneGroupAddress;
import org.tonebench.model.address.TonePairAddress;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/** All the addresses that differ from one only in the capcode, numbered from 0. */
public final class CodeSpace {
  /** The codes of one block. */
  public static final int HUNDRED = 100;

  /** No format has this many invalid codes in a row. */
  private static final int MOST_INVALID = 1000;

  private static final Pattern NUMBERED = Pattern.compile("(\\D*\\d*?)(\\d{1,7})(\\D.*)?");

  private final Address scratch;
  private final PagingFormat format;
  private final int size;
  private final int start;
  private final boolean charted;
  private final IntConsumer setter;

  /** One address of a code space. */
  public record NumberedAddress(String capcode, String text, PagerCode code) {
    /** The capcode as an address writes it. */
    String written() {
      return PagingFormats.named(code.format()).quotesCapcode()
          ? SourceSyntax.quoted(capcode)
          : capcode;
    }
  }

  private CodeSpace(Address scratch, int size, int start, boolean charted, IntConsumer setter) {
    this.scratch = scratch;
    format = CodeResolver.formatOf(scratch);
    this.size = size;
    this.start = start;
    this.charted = charted;
    this.setter = setter;
  }

  public static CodeSpace of(WholeSystem system, Address like) {
    Address scratch = EcoreUtil.copy(like);
    if (scratch instanceof PlanAddress address) {
      return listed(scratch, blocksOf(address.getPlan()), 2);
    }
    if (scratch instanceof TonePairAddress) {
      scratch.setCapcode(null);
      return byTones(scratch);
    }
    if (scratch instanceof ToneGroupAddress) {
      return listed(scratch, List.of(""), 2);
    }
    OptionalInt chartDigits = CodeResolver.formatOf(scratch).fixedChartDigits();
    if (chartDigits.isPresent()) {
      return listed(scratch, List.of(""), chartDigits.getAsInt());
    }
    if (scratch instanceof LongToneAddress address && address.getPlan() != null) {
      return listed(scratch, blocksOf(address.getPlan()), 1);
    }
    return scratch.getCapcode() == null
        ? byTones(scratch)
        : numbered(scratch, sample(system, like));
  }

  /** A copy of an address whose numbering goes on from the lowest capcode with a prefix. */
  static Address startingAt(WholeSystem system, Address like, String prefix) {
    Address copy = EcoreUtil.copy(like);
    if (like.getCapcode() != null && !(like instanceof TonePairAddress)) {
      copy.setCapcode("auto");
      String usual = sample(system, copy);
      copy.setCapcode(
          usual.startsWith(prefix)
              ? usual
              : prefix
                  + usual
                      .substring(Math.min(prefix.length(), usual.length()))
                      .replaceAll("\\d", "0"));
    }
    return copy;
  }

  /** The index of a capcode in its own code space, where the format numbers its pagers. */
  static OptionalInt numberIn(String capcode) {
    if (Decimals.isDigits(capcode) && capcode.length() <= 7) {
      return OptionalInt.of(Integer.parseInt(capcode));
    }
    Matcher parts = NUMBERED.matcher(capcode);
    return parts.matches() ? OptionalInt.of(Integer.parseInt(parts.group(2))) : OptionalInt.empty();
  }

  /** Whether its codes come from tone charts: they are few, and some lie close together. */
  boolean isCharted() {
    return charted;
  }

  public int size() {
    return size;
  }

  /** Where numbering goes on from. */
  int start() {
    return start;
  }

  /** Empty where the format has no such code. */
  public Optional<NumberedAddress> at(int index) {
    setter.accept(index);
    String capcode = Objects.requireNonNullElse(scratch.getCapcode(), "");
    return CodeResolver.resolve(scratch) instanceof AddressResolution.Resolved resolved
        ? Optional.of(new NumberedAddress(capcode, resolved.text(), resolved.code()))
        : Optional.empty();
  }

  /** The first valid address from the start; empty where its other parts are faulty. */
  Optional<NumberedAddress> example() {
    return IntStream.range(0, Math.min(size, MOST_INVALID))
        .mapToObj(step -> at((start + step) % size))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Refuses an {@code auto} address whose other parts are faulty, with the reason. */
  public void requireCodes() {
    if (example().isEmpty()) {
      setter.accept(start);
      throw new Refusal(
          CodeResolver.resolve(scratch) instanceof AddressResolution.Faulty faulty
              ? faulty.finding().message()
              : "this address has no capcode to vary, or its plan is faulty");
    }
  }

  /** Visits the tones and the index of each code of a chart that may be assigned. */
  void forEachOffered(ObjIntConsumer<TonePoint> visit) {
    if (scratch instanceof TonePairAddress && example().isPresent()) {
      // These are many, and their tones are known with no looking up.
      List<TonePoint> tones =
          builtInTones().stream().map(tone -> TonePoint.of(List.of(tone))).toList();
      for (int index = 0; index < size; index++) {
        TonePoint first = firstOfPair(tones, index);
        TonePoint second = secondOfPair(tones, index);
        if (first != second) {
          visit.accept(first.then(second), index);
        }
      }
      return;
    }
    for (int index = 0; index < size; index++) {
      int place = index;
      at(index)
          .map(NumberedAddress::code)
          .filter(this::offers)
          .ifPresent(code -> visit.accept(TonePoint.of(code.tones()), place));
    }
  }

  /** Whether a code may be assigned. Equal tones make a long tone, which is not a two-tone code. */
  boolean offers(PagerCode code) {
    return code.isAssignable() && code.format().equals(format.keyword());
  }

  /** With no codes, for an address whose other parts are faulty. */
  CodeSpace emptied() {
    return none(scratch);
  }

  PagingFormat format() {
    return format;
  }

  private static CodeSpace none(Address scratch) {
    return new CodeSpace(scratch, 0, 0, false, index -> {});
  }

  private static List<String> blocksOf(CodePlan plan) {
    return plan.getBlocks().stream()
        .map(PlanBlock::getDigit)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }

  private static CodeSpace listed(Address scratch, List<String> blocks, int digits) {
    int each = (int) Math.pow(10, digits);
    return new CodeSpace(
        scratch,
        blocks.size() * each,
        0,
        true,
        index ->
            scratch.setCapcode(blocks.get(index / each) + Decimals.padded(index % each, digits)));
  }

  private static List<Frequency> builtInTones() {
    return BuiltInCatalog.catalog().getToneGroups().stream()
        .flatMap(group -> group.getTones().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static <T> T firstOfPair(List<T> tones, int index) {
    return tones.get(index / tones.size());
  }

  private static <T> T secondOfPair(List<T> tones, int index) {
    return tones.get(index % tones.size());
  }

  /** An address that gives its tones gets others that encoders and pagers are made for. */
  private static CodeSpace byTones(Address scratch) {
    List<Frequency> tones = builtInTones();
    int count = tones.size();
    if (scratch instanceof TonePairAddress pair) {
      pair.setDiagonal(Diagonal.NONE);
      return new CodeSpace(
          scratch,
          count * count,
          0,
          true,
          index -> {
            pair.setFirst(firstOfPair(tones, index));
            pair.setSecond(secondOfPair(tones, index));
          });
    }
    return new CodeSpace(
        scratch, count, 0, true, index -> ((LongToneAddress) scratch).setTone(tones.get(index)));
  }

  /** Varies the first run of digits, and keeps its length and what stands around it. */
  private static CodeSpace numbered(Address scratch, String sample) {
    PagingFormat format = CodeResolver.formatOf(scratch);
    OptionalInt highest = format.highestCapcode();
    int zeros = highest.isPresent() ? Math.max(0, format.capcodeWidth() - sample.length()) : 0;
    Matcher parts = NUMBERED.matcher("0".repeat(zeros) + sample);
    if (!parts.matches()) {
      return none(scratch);
    }
    String before = parts.group(1);
    String after = Objects.requireNonNullElse(parts.group(3), "");
    int width = parts.group(2).length();
    int size = highest.isPresent() ? highest.getAsInt() + 1 : (int) Math.pow(10, width);
    return new CodeSpace(
        scratch,
        size,
        Integer.parseInt(parts.group(2)) % size,
        false,
        index -> scratch.setCapcode(before + Decimals.padded(index, width) + after));
  }

  /**
   * A capcode to go on from: the address's own, or for {@code auto} that of the last pager like it.
   */
  private static String sample(WholeSystem system, Address like) {
    if (!CodeResolver.isAuto(like)) {
      return like.getCapcode();
    }
    List<Pager> pagers = system.root().getPagers();
    for (int at = pagers.size() - 1; at >= 0; at--) {
      for (Address other : pagers.get(at).getAddresses()) {
        if (other.eClass() == like.eClass()
            && !CodeResolver.isAuto(other)
            && fits(like, other.getCapcode())) {
          return other.getCapcode();
        }
      }
    }
    return CodeResolver.formatOf(like).firstCapcode();
  }

  private static boolean fits(Address like, String capcode) {
    Address trial = EcoreUtil.copy(like);
    trial.setCapcode(capcode);
    return CodeResolver.resolve(trial) instanceof AddressResolution.Resolved;
  }
}
