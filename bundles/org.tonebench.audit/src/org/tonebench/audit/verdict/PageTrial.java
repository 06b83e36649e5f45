package org.tonebench.audit.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.PageText;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.display.MessageDetail;
import org.tonebench.signal.fivetone.DoubleTone;
import org.tonebench.signal.pocsag.PocsagDetail;

/** Plays one recorded page to the pagers, and gives the reasons for what they do. */
final class PageTrial {
  /** The bits of a POCSAG word that its code can correct. */
  private static final int CORRECTED_IN_WORD = 2;

  private final AuditScope scope;
  private final MeasuredPage measured;
  private final Optional<CodeMatch> match;
  private final List<AddressCall> calls;
  private final Optional<Guard> guard;
  private final Set<String> sleepReasons = new LinkedHashSet<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<String> marginal = new LinkedHashSet<>();
  private final List<HeardTone> tones;
  private final DoubleToneLimits doubleTone;
  private boolean offPitch;

  /** {@code guard} is the one that was heard, or that is assumed. */
  PageTrial(
      AuditScope scope,
      MeasuredPage measured,
      Optional<CodeMatch> match,
      List<AddressCall> calls,
      Optional<Guard> guard) {
    this.scope = scope;
    this.measured = measured;
    this.match = match;
    this.calls = calls;
    this.guard = guard;
    tones = new ArrayList<>(measured.steadyTones());
    doubleTone = new DoubleToneLimits(measured, match);
  }

  /**
   * The page with its verdict.
   *
   * @param meant the addresses whose pagers must alert
   * @param excused the pagers that may alert as well
   * @param notes any that the caller has; for a page that is nobody's, these are its reasons
   */
  AuditedPage run(List<MonitoredAddress> meant, Set<Named> excused, List<String> notes) {
    match.ifPresent(this::weighLevels);
    List<MonitoredAddress> answering = answering();
    Set<Pager> awake = answering.stream().map(MonitoredAddress::pager).collect(Collectors.toSet());
    List<MonitoredAddress> sleeping =
        meant.stream().filter(one -> !awake.contains(one.pager())).toList();
    match.ifPresent(own -> explain(own, meant, awake));
    // The decoder measures less exactly, and may have let a double tone pass that is just outside.
    if (sleeping.isEmpty()) {
      faults.addAll(doubleTone.faults());
    }
    marginal.addAll(doubleTone.marginal());
    Set<Named> allowed = new HashSet<>(excused);
    meant.forEach(one -> allowed.add(one.pager()));
    Set<String> woke = new LinkedHashSet<>(strangers(answering, allowed, "it wakes "));
    measured.before().ifPresent(tone -> woke.addAll(atSeam(tone, allowed, "before")));
    measured.after().ifPresent(tone -> woke.addAll(atSeam(tone, allowed, "after")));
    measured.heard().filter(any -> match.isPresent()).ifPresent(this::checkMessage);
    PageVerdict verdict;
    if (!faults.isEmpty() || !sleeping.isEmpty()) {
      verdict = PageVerdict.FAIL;
    } else if (match.isEmpty()) {
      verdict = PageVerdict.UNKNOWN;
    } else {
      verdict = marginal.isEmpty() ? PageVerdict.PASS : PageVerdict.MARGINAL;
    }
    List<String> reasons = new ArrayList<>(sleepReasons);
    reasons.addAll(faults);
    reasons.addAll(marginal);
    List<String> remarks = new ArrayList<>();
    (match.isEmpty() ? reasons : remarks).addAll(notes);
    match.flatMap(PageNotes::offsets).ifPresent((offPitch ? reasons : remarks)::add);
    remarks.addAll(PageNotes.recording(measured));
    return new AuditedPage(
        measured,
        match,
        calls,
        verdict,
        reasons,
        List.copyOf(sleepReasons),
        remarks,
        Stream.concat(PagerPopulation.names(answering).stream(), woke.stream()).distinct().toList(),
        PagerPopulation.names(sleeping),
        List.copyOf(woke));
  }

  private void weighLevels(CodeMatch own) {
    var levels = new ToneLevels(measured, own);
    for (HeardTone lost : levels.lost()) {
      tones.removeIf(piece -> piece.frequency().equals(lost.frequency()));
    }
    for (MeasuredPage.ToneDropout dropout : measured.dropouts()) {
      marginal.add(
          "a tone drops out for "
              + ToneWording.seconds(dropout.length())
              + " at "
              + PageText.clock(dropout.start())
              + ", and a pager starts to count it again");
    }
    faults.addAll(levels.faults());
    marginal.addAll(levels.marginal());
  }

  /** Pagers with the same rule and limits have the same reasons, so they are explained together. */
  private void explain(CodeMatch own, List<MonitoredAddress> meant, Set<Pager> awake) {
    Map<List<Object>, List<MonitoredAddress>> alike = new LinkedHashMap<>();
    for (MonitoredAddress one : meant) {
      alike
          .computeIfAbsent(
              List.of(one.rule(), one.limits(), awake.contains(one.pager())),
              key -> new ArrayList<>())
          .add(one);
    }
    Optional<Guard> designed = ChannelGuards.sentOn(own.page().channel(), own.page().code());
    for (List<MonitoredAddress> group : alike.values()) {
      MonitoredAddress first = group.get(0);
      List<String> names = PagerPopulation.names(group);
      boolean sleeps = !awake.contains(first.pager());
      String who = EnglishText.and(names) + (names.size() == 1 ? " sleeps: " : " sleep: ");
      boolean explained = false;
      for (RuleProbe.UsedAllowance used :
          RuleProbe.of(own, SirenCalls.onItsTones(first), designed)) {
        offPitch |= used.isPitch();
        if (sleeps && used.sleeps()) {
          explained = true;
          sleepReasons.add(who + used.fault() + ", and the pager " + used.limit());
        } else {
          marginal.add(
              used.fault()
                  + ", and "
                  + (names.size() == 1 ? names.get(0) : "each of " + EnglishText.and(names))
                  + " "
                  + used.limit()
                  + ": "
                  + ToneWording.used(Math.min(1, used.share())));
        }
      }
      if (sleeps) {
        Optional<String> cause = otherCause(own, first, designed);
        if (cause.isPresent() || !explained) {
          sleepReasons.add(
              who
                  + cause.orElse(
                      "its tones, their lengths and their gaps are too far off together"));
        }
      }
    }
  }

  /** Why a pager sleeps, where no one pitch or length is the reason. */
  private Optional<String> otherCause(
      CodeMatch own, MonitoredAddress pager, Optional<Guard> designed) {
    List<HeardPage> pages = measured.heard().stream().toList();
    if (designed.isPresent() && pager.answers(new Reception(tones, pages, designed))) {
      return Optional.of(
          "the pager needs guard "
              + designed.get().text()
              + guard
                  .map(heard -> ", and the page has " + heard.text())
                  .orElse(", and the page has none, though other pages here have theirs"));
    }
    if (!doubleTone.faults().isEmpty()) {
      return Optional.of(String.join("; ", doubleTone.faults()));
    }
    if (SirenCalls.isSiren(pager.code()) && SirenCalls.doubleTone(measured).isEmpty()) {
      return Optional.of("its double tone did not follow, or was far too short or far off");
    }
    if (own.lacksTone()) {
      int place = own.tones().get(0).place() == 0 ? own.designed().size() - 1 : 0;
      return Optional.of(
          ToneWording.tone(place, own.designed().size())
              + ", "
              + own.designed().get(place).frequency()
              + ", was not heard");
    }
    if (tones.size() < measured.steadyTones().size()) {
      return Optional.of("one tone is too weak");
    }
    if (!own.designed().isEmpty() && !measured.dropouts().isEmpty()) {
      return Optional.of("no piece of a broken tone is long enough");
    }
    if (own.designed().isEmpty()) {
      return Optional.of(symbolCause(pager, pages));
    }
    return pager.answers(new Reception(own.designed(), pages, designed))
        ? Optional.empty()
        : Optional.of("it would sleep on this page as designed; check says why");
  }

  private String symbolCause(MonitoredAddress pager, List<HeardPage> pages) {
    HeardPage heard = pages.get(0);
    PagerCode sent = heard.page().code();
    Optional<PocsagDetail> data = PocsagDetail.of(heard);
    if (data.isPresent()
        && pager.code().answers(new Reception(tones, pages, guard), pager.limits())) {
      return "the preamble has "
          + data.get().preambleBits()
          + " bits, too few for its battery saver";
    }
    return "the page is " + sent.text() + ", and the pager listens for " + pager.code().text();
  }

  private void checkMessage(HeardPage heard) {

    if (heard.page().message().indexOf(MessageDetail.LOST) >= 0) {
      faults.add("characters of the message were lost");
    }
    if (heard.detail().isPresent()
        && heard.detail().get() instanceof MessageDetail detail
        && detail.cutShort()) {
      marginal.add("the signal ended before the message was seen to end");
    }
    PocsagDetail.of(heard)
        .ifPresent(
            detail -> {
              int most = CORRECTED_IN_WORD * (1 + detail.data().size());
              if (detail.correctedBits() > PageVerdict.MARGINAL_SHARE * most) {
                marginal.add(
                    detail.correctedBits()
                        + " bits were wrong, and a pager corrects at most "
                        + most
                        + ": "
                        + ToneWording.used((double) detail.correctedBits() / most));
              }
            });
  }

  /** The pagers that need a neighbouring tone as well as the page to wake. */
  private List<String> atSeam(HeardTone neighbour, Set<Named> allowed, String side) {
    Set<Named> known = new HashSet<>(allowed);
    answering(List.of(neighbour)).forEach(one -> known.add(one.pager()));
    answering(tones).forEach(one -> known.add(one.pager()));
    List<HeardTone> joined = new ArrayList<>(tones);
    joined.add(neighbour);
    joined.sort(Comparator.comparing(HeardTone::start));
    return strangers(
        answering(joined),
        known,
        "with the tone of "
            + ToneWording.hertz(neighbour.frequency())
            + " "
            + side
            + " it, it wakes ");
  }

  private List<String> strangers(
      List<MonitoredAddress> answering, Set<Named> allowed, String lead) {
    List<String> names =
        PagerPopulation.names(
            answering.stream().filter(one -> !allowed.contains(one.pager())).toList());
    if (!names.isEmpty()) {
      faults.add(lead + EnglishText.and(names) + ", whom it does not call");
    }
    return names;
  }

  /** A double tone starts every siren that is still listening, whichever call it was for. */
  private List<MonitoredAddress> answering() {
    Optional<DoubleTone> siren = SirenCalls.doubleTone(measured);
    return siren.isEmpty()
        ? answering(tones)
        : answering(siren.get().tonesBefore()).stream()
            .filter(
                one ->
                    SirenCalls.isSiren(one.code())
                        || one.answers(new Reception(tones, List.of(), guard)))
            .toList();
  }

  private List<MonitoredAddress> answering(List<HeardTone> heard) {
    var reception = new Reception(heard, measured.heard().stream().toList(), guard);
    PagerPopulation pagers = scope.resolved().pagerPopulation();
    return match.isPresent()
        ? pagers.answering(match.get().page().channel(), reception)
        : pagers.answeringAnywhere(reception).stream()
            .filter(one -> scope.hears(one.channel()))
            .toList();
  }
}
