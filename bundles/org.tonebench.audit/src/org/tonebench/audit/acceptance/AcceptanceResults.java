package org.tonebench.audit.acceptance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.PageSequence;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.PageVerdict;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** Finds the recorded pages that belong to each line of the acceptance test. */
public final class AcceptanceResults {
  private final AuditResult audit;
  private final Map<String, List<Integer>> placesByName = new HashMap<>();

  /** For a page that came in a stack or a preset call, how many pages that has. */
  private final Map<AuditedPage, Integer> longestSequence = new IdentityHashMap<>();

  /**
   * What became of one line.
   *
   * @param verdict the worst of its pages, so that a retry hides no fault; empty if it was not
   *     heard
   * @param reasons those of the line itself, beyond its pages' own
   */
  public record LineResult(
      Optional<PageVerdict> verdict, List<AuditedPage> pages, List<String> reasons) {
    static LineResult of(List<AuditedPage> pages) {
      return new LineResult(
          pages.stream().map(AuditedPage::verdict).reduce(PageVerdict::worse), pages, List.of());
    }

    /** The first page that has the worst verdict. */
    public Optional<AuditedPage> worst() {
      return pages.stream().max(Comparator.comparing(AuditedPage::verdict));
    }
  }

  public AcceptanceResults(AuditResult audit) {
    this.audit = audit;
    for (int at = 0; at < audit.pages().size(); at++) {
      for (String name :
          audit.pages().get(at).calls().stream()
              .map(call -> call.address().name())
              .distinct()
              .toList()) {
        placesByName.computeIfAbsent(name, key -> new ArrayList<>()).add(at);
      }
    }
    audit.scope().encoders().stream()
        .flatMap(encoder -> EncoderCalls.of(audit.scope().resolved()).on(encoder).stream())
        .filter(call -> call.addresses().size() > 1)
        .sorted(Comparator.comparingInt(call -> -call.addresses().size()))
        .forEachOrdered(
            call ->
                of(call)
                    .pages()
                    .forEach(page -> longestSequence.putIfAbsent(page, call.addresses().size())));
  }

  public LineResult of(EncoderCall call) {
    return of(PageSequence.of(call));
  }

  /** For a target that no encoder of the system reaches. */
  public List<LineResult> of(PagingTarget target) {
    return target.perGuard().stream().map(part -> of(PageSequence.of(part, List.of()))).toList();
  }

  /** For an {@code expect} line: the pages that its keys send must wake exactly its pagers. */
  public LineResult of(ConfiguredEncoder encoder, Expectation expected) {
    List<Page> sent = sentBy(encoder, expected);
    if (sent.isEmpty()) {
      return new LineResult(
          Optional.empty(),
          List.of(),
          List.of("a recording cannot show this line; try it by hand"));
    }
    String message = Objects.requireNonNullElse(expected.getMessage(), "");
    List<AuditedPage> pages = new ArrayList<>();
    for (Page page : sent) {
      List<AuditedPage> heard =
          audit.pages().stream()
              .filter(one -> is(one, page.code()))
              .filter(
                  one ->
                      message.isEmpty()
                          || !page.code().carriesMessage()
                          || page.code().messageAddress().isPresent()
                          || shows(one, message))
              .toList();
      if (heard.isEmpty()) {
        return LineResult.of(List.of());
      }
      pages.addAll(heard);
    }
    Set<String> alerted =
        pages.stream()
            .flatMap(page -> page.alerted().stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> wanted =
        expected.getAlerts().stream()
            .filter(WholeSystem::isLinked)
            .map(Pager::getName)
            .collect(Collectors.toSet());
    if (!alerted.equals(wanted)) {
      return new LineResult(
          Optional.of(PageVerdict.FAIL),
          pages,
          List.of("it alerts " + (alerted.isEmpty() ? "nobody" : EnglishText.and(alerted))));
    }
    // A page that is nobody's is just what some of these lines ask for.
    PageVerdict worst =
        pages.stream()
            .filter(page -> page.match().isPresent())
            .map(AuditedPage::verdict)
            .reduce(PageVerdict.PASS, PageVerdict::worse);
    return new LineResult(Optional.of(worst), pages, List.of());
  }

  /** Pages that came as part of a longer stack were not sent by this line's keys. */
  private LineResult of(PageSequence sequence) {
    int size = sequence.addresses().size();
    Set<AuditedPage> pages = Collections.newSetFromMap(new IdentityHashMap<>());
    for (PagedAddress address : sequence.addresses()) {
      for (int at : placesByName.getOrDefault(address.name(), List.of())) {
        List<AuditedPage> heard = sequence.endingWith(audit.pages().subList(0, at + 1));
        if (heard.stream().anyMatch(page -> longestSequence.getOrDefault(page, 0) <= size)) {
          pages.addAll(heard);
        }
      }
    }
    return LineResult.of(pages.stream().sorted(Comparator.comparing(AuditedPage::start)).toList());
  }

  /** Keys other than digits stand for other characters on each format. */
  private static boolean shows(AuditedPage page, String message) {
    return message.matches("\\d+")
        ? page.message().strip().equals(message)
        : !page.message().isBlank();
  }

  private static boolean is(AuditedPage page, PagerCode code) {
    return page.target().isPresent()
        ? page.match().orElseThrow().page().code().isMeasuredAs(code)
        : page.measured()
            .heard()
            .filter(heard -> code.isMeasuredAs(heard.page().code()))
            .isPresent();
  }

  private static List<Page> sentBy(ConfiguredEncoder encoder, Expectation expected) {
    try {
      return encoder
          .configuration()
          .emulator()
          .dial(
              Objects.requireNonNullElse(expected.getKeys(), ""),
              Objects.requireNonNullElse(expected.getMessage(), ""))
          .stream()
          .flatMap(keyUp -> keyUp.pages().stream())
          .toList();
    } catch (Refusal sendsNothing) {
      return List.of();
    }
  }
}
