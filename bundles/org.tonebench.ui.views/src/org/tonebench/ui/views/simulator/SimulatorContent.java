package org.tonebench.ui.views.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.HeadedNotes;
import org.tonebench.ui.views.widgets.OptionalTabs;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The simulator's parts, wired together: the encoder's keypad, the waveform and the pagers. */
final class SimulatorContent implements ViewContent<SimulatorContent.SimulatorState> {
  private static final String NO_MARGINS =
      "Send a page. This then shows how much drift, loss and noise it would bear.";
  private static final int KEYPAD_PERCENT = 25;
  private static final int CONSOLE_PERCENT = 29;
  private final SashForm whole;
  private final Composite left;
  private final EncoderPanel encoderPanel;
  private final PlaybackControls playback;
  private final CLabel summary;
  private final OptionalTabs tabs;
  private final WaveformControl waveform;
  private final RowTable log;
  private final HeadedNotes margins;
  private final Composite encoderPage;
  private final TimelineTable encoderLog;
  private final Composite receiverPage;
  private final ReceiverPanel emulator;
  private final Composite scenarioPage;
  private final ScenarioPanel scenarios;
  private final Text message;
  private final PagerList pagers;
  private final LatestOnlyWorker transmitWorker;
  private final Runnable refresh;
  private Optional<ResolvedSystem> system = Optional.empty();
  private boolean wideKeypad;

  /** What was last sent, which may still be on its way. */
  private Optional<SentKeyUps> sent = Optional.empty();

  /** What {@link #capture} is the audio of; empty for a recording. */
  private Optional<SentKeyUps> captured = Optional.empty();

  private CapturedAudio capture = CapturedAudio.NONE;
  private SimulationHistory history = SimulationHistory.NONE;

  /** {@code outdated} says that the system would no longer send the last page in that way. */
  record SimulatorState(
      ResolvedSystem resolved,
      boolean outdated,
      Optional<PageReview> review,
      List<String> encoders,
      Optional<EncoderPanel.InstalledEncoder> installed,
      List<TargetRow> targetRows,
      boolean messages,
      boolean scripts,
      SimulationOutcome outcome,
      ReceiverPanel.ReceiverState emulator,
      Optional<List<ScenarioResult>> results) {}

  SimulatorContent(Composite parent, Runnable refresh) {
    this.refresh = refresh;
    whole = new SashForm(parent, SWT.HORIZONTAL);
    WidgetLayouts.fill(whole);
    left = WidgetLayouts.column(whole);
    encoderPanel =
        new EncoderPanel(
            left, refresh, this::keyed, this::messageText, sending -> transmit(sending, false));
    Composite right = WidgetLayouts.column(whole);
    whole.setWeights(KEYPAD_PERCENT, 100 - KEYPAD_PERCENT);
    playback =
        new PlaybackControls(
            right, () -> sent.ifPresent(again -> transmit(again, true)), this::say);
    var middle = new SashForm(right, SWT.HORIZONTAL);
    WidgetLayouts.fill(middle);
    summary = WidgetLayouts.caption(right);
    summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));

    tabs = new OptionalTabs(middle, refresh);
    waveform = new WaveformControl(tabs.page("Signal"));
    log = new RowTable(tabs.page("Pages"));
    margins = new HeadedNotes(tabs.page("Margins"));
    tabs.fillWith(waveform.control(), log.control(), margins.control());
    encoderPage = tabs.page("Encoder");
    encoderLog = new TimelineTable(encoderPage);
    WidgetLayouts.fill(encoderLog.control());
    receiverPage = tabs.page("Receiver");
    emulator = new ReceiverPanel(receiverPage, refresh, this::press);
    scenarioPage = tabs.page("Scenarios");
    scenarios = new ScenarioPanel(scenarioPage);

    Composite side = WidgetLayouts.column(middle);
    message = new Text(side, SWT.BORDER);
    message.setMessage("Message for Page to send");
    WidgetLayouts.stretch(message);
    pagers = new PagerList(side, this::select, this::page);
    WidgetLayouts.fill(pagers.control());
    middle.setWeights(63, 37);
    transmitWorker = new LatestOnlyWorker("Sending a page", whole, this::say);
  }

  @Override
  public BackgroundWork<SimulatorState> work() {
    String encoder = encoderPanel.wanted();
    String receiver = emulator.wanted();
    Optional<EncoderPanel.InstalledEncoder> before = encoderPanel.installed();
    CapturedAudio heard = capture;
    Optional<SentKeyUps> origin = captured;
    boolean measuring = tabs.isSelected(margins.control().getParent());
    SimulationHistory past = history;
    boolean scripted = tabs.isSelected(scenarioPage);
    return (parsed, monitor) -> {
      ResolvedSystem resolved = parsed.resolved();
      Optional<ConfiguredEncoder> configured =
          DropDown.pick(resolved.encoders(), ConfiguredEncoder::name, encoder);
      List<TargetRow> targetRows = TargetRow.all(resolved, configured);
      boolean outdated = origin.filter(keyUps -> !keyUps.isCurrentIn(resolved)).isPresent();
      SimulationOutcome outcome =
          SimulationOutcome.of(outdated ? CapturedAudio.NONE : heard, past, resolved);
      return new SimulatorState(
          resolved,
          outdated,
          origin
              .filter(any -> !outdated)
              .map(
                  keyUps ->
                      PageReview.of(keyUps, outcome.reactions().keySet(), resolved, measuring)),
          resolved.encoders().stream().map(ConfiguredEncoder::name).toList(),
          configured.map(known -> EncoderPanel.InstalledEncoder.of(known, before)),
          targetRows,
          targetRows.stream().anyMatch(TargetRow::takesMessage),
          !resolved.system().all(PagingSystem::getStatements).isEmpty(),
          outcome,
          ReceiverPanel.ReceiverState.of(resolved, receiver, past),
          scripted ? Optional.of(ScenarioPanel.run(resolved, monitor)) : Optional.empty());
    };
  }

  @Override
  public void show(SimulatorState shown) {
    system = Optional.of(shown.resolved());
    encoderPanel.show(shown.encoders(), shown.installed());
    arrange(shown.installed().isPresent());
    WidgetLayouts.present(message, shown.messages());
    pagers.show(shown.targetRows());
    SimulationOutcome outcome = shown.outcome();
    pagers.show(outcome.reactions());
    waveform.show(outcome.capture(), hint(shown));
    margins.show(
        shown
            .review()
            .map(PageReview::sections)
            .orElse(List.of(new HeadedNotes.NoteSection("Margins", List.of(NO_MARGINS)))));
    playback.show(outcome.capture());
    log.show(SimulationOutcome.HEADINGS, outcome.log());
    tabs.offer(encoderPage, shown.installed().isPresent());
    tabs.offer(receiverPage, !shown.emulator().names().isEmpty());
    tabs.offer(scenarioPage, shown.scripts());
    emulator.show(shown.emulator());
    shown.results().ifPresent(scenarios::show);
    if (shown.outdated()) {
      tell("The system has changed since the last page. Page again.", true);
    } else if (outcome.capture() == CapturedAudio.NONE) {
      tell("Nothing has been sent yet.", false);
    } else {
      String fault = shown.review().map(PageReview::faultText).orElse("");
      tell(outcome.summary() + fault, !fault.isEmpty());
    }
  }

  /** With no encoder there is no keypad, and the other parts get its room. */
  private void arrange(boolean hasEncoder) {
    if (left.getVisible() != hasEncoder) {
      left.setVisible(hasEncoder);
      whole.layout();
    }
    if (wideKeypad != encoderPanel.hasButtons()) {
      wideKeypad = !wideKeypad;
      int percent = wideKeypad ? CONSOLE_PERCENT : KEYPAD_PERCENT;
      whole.setWeights(percent, 100 - percent);
    }
  }

  private String hint(SimulatorState shown) {
    if (shown.installed().isEmpty()) {
      return "This system has no encoder. Click Page beside a pager to send its page straight"
          + " onto the air.";
    }
    return (encoderPanel.hasButtons()
            ? "Click buttons in the order of their pages, and then PAGE."
            : "Key a code on the keypad, or click Page beside a pager.")
        + " What reaches the pagers appears here.";
  }

  /** Keeps a recording, so that it can be tried on the next system. */
  @Override
  public void forget() {
    transmitWorker.cancel();
    encoderPanel.forget();
    tabs.select(waveform.control().getParent());
    sent = Optional.empty();
    captured = Optional.empty();
    history = SimulationHistory.NONE;
    if (!capture.isRecording() || CurrentSystem.get().asItStands().isEmpty()) {
      capture = CapturedAudio.NONE;
    }
  }

  @Override
  public Optional<ParsedSystem> standIn() {
    return capture.isRecording()
        ? Optional.of(TextAnalyser.language().parse("", Path.of("none.paging")))
        : Optional.empty();
  }

  @Override
  public Control focus() {
    return left.getVisible() ? encoderPanel.focus() : pagers.control();
  }

  /** Shows a recording in place of what was sent. */
  void show(CapturedAudio recording) {
    transmitWorker.cancel();
    sent = Optional.empty();
    captured = Optional.empty();
    capture = recording;
    refresh.run();
  }

  private void keyed(List<ScenarioResult.TimelineEvent> timeline) {
    encoderLog.showEnd(timeline);
  }

  private String messageText() {
    return message.getText();
  }

  private void select(TargetRow targetRow) {
    CurrentSystem.get().select(targetRow.target().source());
    if (targetRow.hasMake()) {
      emulator.want(targetRow.name());
      tabs.select(receiverPage);
      refresh.run();
    }
  }

  private void page(TargetRow targetRow) {
    try {
      if (targetRow.hasMake()) {
        emulator.want(targetRow.name());
      }
      encoderPanel.page(targetRow, system.orElseThrow());
    } catch (Refusal refusal) {
      say(refusal.reason());
    }
  }

  private void press(SimulationHistory.PressedEvent pressed) {
    history = history.then(pressed);
    refresh.run();
  }

  private void transmit(SentKeyUps sending, boolean again) {
    sent = Optional.of(sending);
    OptionalInt noise = playback.signalToNoise();
    // Clear the alerts first, so that paging the same pager again is visible.
    pagers.show(Map.of());
    tell("Sending…", false);
    transmitWorker.run(
        monitor ->
            CapturedAudio.of(sending.title(), sending.keyUps(), sending.channel(), noise, monitor),
        heard -> {
          capture = heard;
          captured = Optional.of(sending);
          history =
              (again ? history.rewound() : history)
                  .then(new SimulationHistory.SentPagesEvent(heard.calls()));
          refresh.run();
        });
  }

  private void say(String text) {
    tell(UserNotices.sentence(text), false);
  }

  private void tell(String text, boolean warning) {
    WidgetLayouts.say(summary, text);
    summary.setImage(
        warning
            ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK)
            : null);
  }
}
