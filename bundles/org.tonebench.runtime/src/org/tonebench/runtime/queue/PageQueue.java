package org.tonebench.runtime.queue;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.plan.KeyUpPlanner;
import org.tonebench.runtime.plan.PagePlan;

/** The pages that wait, by priority and then by arrival. Each change is journalled first. */
public final class PageQueue {
  private static final int ENDED_KEPT = 5000;

  /** Each try wakes the pagers that it reaches, so they are not without end. */
  private static final int MOST_BROKEN_KEY_UPS = 5;

  private final KeyUpPlanner planner;
  private final PageJournal journal;
  private final StationHealth health;
  private final Duration expiry;
  private final Supplier<Instant> clock;
  private final NavigableSet<QueuedPage> waiting = new TreeSet<>(QueuedPage.IN_TURN);
  private final Map<String, QueuedPage> byId = new HashMap<>();
  private final Map<String, PageEvent> ended = new LinkedHashMap<>();
  private long arrivals;
  private boolean lostAny;

  /** Takes up the pages that the journal shows as accepted and not ended. */
  public PageQueue(
      KeyUpPlanner planner,
      JournalFolder folder,
      StationHealth health,
      Duration expiry,
      Supplier<Instant> clock) {
    this.planner = planner;
    this.health = health;
    this.expiry = expiry;
    this.clock = clock;
    journal = new PageJournal(folder, health);
    Map<String, PageEvent> unfinished = new LinkedHashMap<>();
    journal.replay(
        event -> {
          if (event.state() != PageState.QUEUED) {
            unfinished.remove(event.id());
            remember(event);
          } else if (!ended.containsKey(event.id())) {
            unfinished.putIfAbsent(event.id(), event);
          }
        });
    unfinished.values().forEach(this::resume);
    tidy();
  }

  public KeyUpPlanner planner() {
    return planner;
  }

  public StationHealth health() {
    return health;
  }

  /**
   * Returns once the page is on disk, so the caller may then acknowledge it.
   *
   * @param asked with at least one target
   * @throws PageRefusal if it is not accepted; then none of its targets is paged
   */
  public PageEvent accept(StationRequest asked) {
    if (asked.message().length() > StationLimits.MESSAGE) {
      throw PageRefusal.longMessage();
    }
    String whole = asked.message().strip();
    String message =
        whole.length() > StationLimits.MESSAGE_KEPT
            ? whole.substring(0, StationLimits.MESSAGE_KEPT) + "..."
            : whole;
    PagePlan plan = plan(asked.targets(), message);
    var request =
        new StationRequest(plan.targets(), message, asked.priority(), asked.source(), asked.hold());
    String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    synchronized (this) {
      if (waiting.size()
          >= StationLimits.QUEUE + (asked.priority() == 0 ? StationLimits.URGENT_RESERVE : 0)) {
        throw new PageRefusal(
            PageRefusal.RefusalCause.QUEUE_FULL,
            "the queue is full, with " + waiting.size() + " pages; try again later");
      }
      var accepted =
          new PageEvent(
              now(),
              id,
              PageState.QUEUED,
              request,
              plan.notes(),
              plan.cut() ? Map.of("cut", true) : Map.of());
      journal.write(List.of(accepted));
      add(accepted, plan);
      notifyAll();
      return accepted;
    }
  }

  /** Waits until a page is due, or for so long. */
  public synchronized boolean awaitDue(Duration longest) throws InterruptedException {
    if (due().isEmpty()) {
      wait(longest.toMillis());
    }
    return !due().isEmpty();
  }

  /** What goes out now. The caller must say how it went, with one of the next three methods. */
  public synchronized Optional<NextKeyUp> take() {
    expire();
    List<QueuedPage> due = due();
    if (due.isEmpty()) {
      return Optional.empty();
    }
    NextKeyUp next =
        NextKeyUp.of(due, planner.profile().settings().stackLimit().orElse(Integer.MAX_VALUE));
    next.requests.forEach(page -> page.isOnAir = true);
    journal.markOnAir(next.requests.stream().map(page -> page.accepted.id()).toList());
    return Optional.of(next);
  }

  /** All of the key-up went out. */
  public synchronized void sent(NextKeyUp keyUp, Instant keyed, List<String> notes) {
    for (QueuedPage page : keyUp.requests) {
      page.isOnAir = false;
      page.keyUpsSent++;
      page.notes.addAll(notes);
      page.firstKeyed = Optional.of(page.firstKeyed.orElse(keyed.truncatedTo(ChronoUnit.MILLIS)));
    }
    end(keyUp.requests, page -> page.keyUpsSent == page.plan.keyUps().size(), PageState.SENT, "");
  }

  /**
   * The key-up did not go out whole, so its pages keep their turn.
   *
   * @param heard whether some of it may have been on the air
   */
  public synchronized void broken(NextKeyUp keyUp, String reason, boolean heard) {
    for (QueuedPage page : keyUp.requests) {
      page.isOnAir = false;
      if (heard) {
        page.keyUpsBroken++;
        page.mayRepeat = true;
        page.notes.add("a key-up broke off, so it may have gone out twice: " + reason);
      }
    }
    end(
        keyUp.requests,
        page -> page.keyUpsBroken >= MOST_BROKEN_KEY_UPS,
        PageState.FAILED,
        "given up after " + MOST_BROKEN_KEY_UPS + " broken key-ups");
  }

  /** The key-up can never go out. */
  public synchronized void failed(NextKeyUp keyUp, String reason) {
    end(keyUp.requests, page -> true, PageState.FAILED, reason);
  }

  /** Expires old pages and looks after the journal. It is to be called a few times a second. */
  public synchronized void tidy() {
    expire();
    journal.flush();
    journal.syncMarks();
    journal.rotateIfDue(() -> waiting.stream().map(page -> page.accepted).toList());
  }

  public synchronized Optional<PageEvent> find(String id) {
    return Optional.ofNullable(byId.get(id))
        .map(PageQueue::standing)
        .or(() -> Optional.ofNullable(ended.get(id)));
  }

  public synchronized int size() {
    return waiting.size();
  }

  /** The first pages in their turn. */
  public synchronized List<PageEvent> first(int count) {
    return waiting.stream().limit(count).map(PageQueue::standing).toList();
  }

  /** The pages that ended last, newest first. */
  public synchronized List<PageEvent> lastEnded(int count) {
    List<PageEvent> last =
        new ArrayList<>(ended.values().stream().skip(Math.max(0, ended.size() - count)).toList());
    Collections.reverse(last);
    return last;
  }

  /** Whether a page has failed or expired since the start. */
  public synchronized boolean hasLostAny() {
    return lostAny;
  }

  private PagePlan plan(List<String> targets, String message) {
    List<PanelButton> buttons = new ArrayList<>();
    for (String target : targets) {
      List<PanelButton> named = planner.buttonsOf(target);
      if (named.isEmpty()) {
        throw PageRefusal.unknown(target);
      }
      buttons.addAll(named);
      if (buttons.size() > StationLimits.TARGETS) {
        throw PageRefusal.manyTargets();
      }
    }
    return planner.plan(buttons, message);
  }

  /** The jar may have been replaced since, so the page is planned anew. */
  private void resume(PageEvent accepted) {
    try {
      QueuedPage page =
          add(accepted, plan(accepted.request().targets(), accepted.request().message()));
      if (journal.wasOnAir(accepted.id())) {
        page.mayRepeat = true;
        page.notes.add("it was on the air when the station stopped, so it may have gone out twice");
      }
    } catch (Refusal gone) {
      record(
          List.of(
              new PageEvent(
                  now(),
                  accepted.id(),
                  PageState.FAILED,
                  accepted.request(),
                  List.of(gone.reason()),
                  Map.of())));
    }
  }

  private QueuedPage add(PageEvent accepted, PagePlan plan) {
    var page = new QueuedPage(accepted, plan, arrivals++);
    waiting.add(page);
    byId.put(accepted.id(), page);
    return page;
  }

  private List<QueuedPage> due() {
    Instant now = now();
    return waiting.stream().filter(page -> page.isDue(now)).toList();
  }

  private void expire() {
    Instant now = now();
    List<String> faults = health.faults();
    end(
        waiting,
        page -> !page.isOnAir && page.isOlderThan(expiry, now),
        PageState.EXPIRED,
        "not sent within "
            + Durations.text(expiry)
            + (faults.isEmpty() ? "" : ": " + faults.get(0)));
  }

  private void end(
      Collection<QueuedPage> pages, Predicate<QueuedPage> which, PageState state, String note) {
    List<PageEvent> events = new ArrayList<>();
    for (QueuedPage page : pages.stream().filter(which).toList()) {
      if (!note.isEmpty()) {
        page.notes.add(note);
      }
      waiting.remove(page);
      byId.remove(page.accepted.id());
      events.add(page.as(state, now()));
    }
    if (!events.isEmpty()) {
      record(events);
      journal.keepMarksOf(byId.keySet());
    }
  }

  private void record(List<PageEvent> events) {
    journal.write(events);
    for (PageEvent event : events) {
      remember(event);
      lostAny |= event.state() != PageState.SENT;
      health.log(
          event.state().word()
              + " "
              + event.id()
              + " "
              + String.join("+", event.request().targets())
              + (event.notes().isEmpty() ? "" : " (" + String.join("; ", event.notes()) + ")"));
    }
  }

  private void remember(PageEvent event) {
    ended.put(event.id(), event);
    if (ended.size() > ENDED_KEPT) {
      ended.remove(ended.keySet().iterator().next());
    }
  }

  private Instant now() {
    return clock.get().truncatedTo(ChronoUnit.MILLIS);
  }

  private static PageEvent standing(QueuedPage page) {
    return page.as(PageState.QUEUED, page.accepted.time());
  }
}
