package org.tonebench.runtime.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/** Turns targets and a message into the key-ups of one Runtime encoder. Threads may share it. */
public final class KeyUpPlanner {
  /** A request whose pages last longer goes on with a further key-up. */
  public static final Duration LONGEST_STACK = Duration.ofSeconds(120);

  private final StationProfile profile;
  private final PagePanel panel;
  private final StackSpacing spacing;

  public KeyUpPlanner(StationProfile profile) {
    this.profile = profile;
    panel = profile.panel();
    spacing = new StackSpacing(profile);
  }

  public StationProfile profile() {
    return profile;
  }

  /**
   * The buttons that a target stands for: a name, or else a number, or else several joined by +.
   * Only an exact match will do, since a near miss would page somebody else.
   *
   * @return empty if there is no such target
   */
  public List<PanelButton> buttonsOf(String target) {
    Optional<PanelButton> one = button(target);
    if (one.isPresent()) {
      return List.of(one.get());
    }
    List<Optional<PanelButton>> several =
        Stream.of(target.split(Pattern.quote(PagePanel.JOIN), -1)).map(this::button).toList();
    return several.stream().allMatch(Optional::isPresent)
        ? several.stream().map(Optional::orElseThrow).toList()
        : List.of();
  }

  public boolean takesMessage(PanelButton button) {
    return panel.pagesOf(button).stream().anyMatch(page -> page.code().carriesMessage());
  }

  /** The buttons go out in the order given. A gap grows where the order needs it. */
  public PagePlan plan(List<PanelButton> buttons, String message) {
    var draft = new PlanDraft(message);
    Map<String, PanelButton> distinct = new LinkedHashMap<>();
    buttons.forEach(button -> distinct.putIfAbsent(button.name(), button));
    distinct.values().forEach(draft::add);
    draft.endKeyUp();
    List<String> toneOnly =
        distinct.values().stream()
            .filter(button -> !takesMessage(button))
            .map(PanelButton::name)
            .toList();
    if (!message.isEmpty() && !toneOnly.isEmpty()) {
      draft.notes.add("no display for the message: " + EnglishText.and(toneOnly));
    }
    if (draft.keyUps.size() > 1) {
      draft.notes.add("too much for one key-up, so it takes " + draft.keyUps.size());
    }
    return new PagePlan(
        List.copyOf(distinct.keySet()),
        List.copyOf(draft.keyUps),
        List.copyOf(draft.notes),
        draft.cut);
  }

  /** All that goes on the air with some pages, as {@code verify} proves it. */
  public Transmission keyUp(Transmission pages, boolean identify) {
    return profile.guarded(panel.keyUp(pages, identify));
  }

  /** How long to stay off the air after these pages. The next key-up's delay is silence too. */
  public Duration restAfter(Transmission pages) {
    Duration quiet = profile.stacking().safeGap();
    for (Page page : pages.pages()) {
      quiet = Durations.max(quiet, spacing.after(page.code()));
    }
    return Durations.max(Duration.ZERO, quiet.minus(profile.settings().keyUpDelay()));
  }

  private Optional<PanelButton> button(String target) {
    return panel
        .named(target)
        .or(() -> panel.named(target.strip()))
        .or(() -> panel.numbered(target.strip()));
  }

  /** A plan while its buttons are added. */
  private final class PlanDraft {
    private final String message;
    private final List<Transmission> keyUps = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<KeyUpPart> parts = new ArrayList<>();
    private final List<PanelButton.PageButton> sent = new ArrayList<>();
    private final Map<String, String> texts = new HashMap<>();
    private Duration length = Duration.ZERO;
    private boolean cut;

    PlanDraft(String message) {
      this.message = message;
    }

    /** A stack of the system is proved as it is written, so it is never altered or split. */
    void add(PanelButton button) {
      List<PanelButton.PageButton> pages = panel.pagesOf(button);
      List<KeyUpPart> own = new ArrayList<>();
      for (KeyUpPart part : panel.pages(List.of(button), "").parts()) {
        own.add(part instanceof Page page ? withMessage(button, page.code()) : part);
      }
      Duration ownLength = RadioLink.signal(Transmission.of(own)).length();
      if (!sent.isEmpty()) {
        PanelButton.PageButton last = sent.get(sent.size() - 1);
        Duration gap = spacing.between(last, pages.get(0));
        length = length.plus(gap);
        if (!panel.settings().allowsStackOf(sent.size() + pages.size())
            || length.plus(ownLength).compareTo(LONGEST_STACK) > 0) {
          endKeyUp();
        } else if (!gap.isZero()) {
          parts.add(Signal.silence(gap));
          if (gap.compareTo(panel.settings().stackGap()) > 0) {
            notes.add(
                "a gap of "
                    + Durations.text(gap)
                    + " after "
                    + last.name()
                    + ", so that nobody else wakes");
          }
        }
      }
      parts.addAll(own);
      sent.addAll(pages);
      length = length.plus(ownLength);
    }

    void endKeyUp() {
      keyUps.add(Transmission.of(parts));
      parts.clear();
      sent.clear();
      length = Duration.ZERO;
    }

    private Page withMessage(PanelButton button, PagerCode code) {
      if (message.isEmpty() || !code.carriesMessage()) {
        return Page.to(code);
      }
      FittedMessage fitted = FittedMessage.of(code, message);
      if (fitted.replaced() > 0) {
        notes.add(
            EnglishText.count(fitted.replaced(), "character") + " replaced for " + button.name());
      }
      if (fitted.cut()) {
        notes.add("cut to " + fitted.text().length() + " characters for " + button.name());
        cut = true;
      }
      // Equal texts share one string, which keeps a full queue of long requests small.
      return new Page(code, texts.computeIfAbsent(fitted.text(), text -> text));
    }
  }
}
