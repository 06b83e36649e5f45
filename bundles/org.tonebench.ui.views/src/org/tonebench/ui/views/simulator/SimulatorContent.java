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
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The simulator's parts, wired together: the encoder's keypad, the waveform and the pagers. */
final class SimulatorContent implements ViewContent<SimulatorContent.SimulatorState> {
  private final EncoderPanel encoderPanel;
  private final PlaybackControls playback;
  private final CLabel summary;
  private final OptionalTabs tabs;
  private final WaveformControl waveform;
  private final RowTable log;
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
  private Optional<EncoderPanel.PendingKeyUps> sent = Optional.empty();
  private CapturedAudio capture = CapturedAudio.NONE;
  private SimulationHistory history = SimulationHistory.NONE;

  record SimulatorState(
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
    var whole = new SashForm(parent, SWT.HORIZONTAL);
    WidgetLayouts.fill(whole);
    encoderPanel =
        new EncoderPanel(
            WidgetLayouts.column(whole), refresh, this::keyed, sending -> transmit(sending, false));
    Composite right = WidgetLayouts.column(whole);
    whole.setWeights(25, 75);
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
    for (Control filling : List.of(waveform.control(), log.control())) {
      WidgetLayouts.fill(filling);
      tabs.offer(filling.getParent(), true);
    }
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
    SimulationHistory past = history;
    boolean scripted = tabs.isSelected(scenarioPage);
    return (parsed, monitor) -> {
      ResolvedSystem resolved = parsed.resolved();
      Optional<ConfiguredEncoder> configured =
          DropDown.pick(resolved.encoders(), ConfiguredEncoder::name, encoder);
      List<TargetRow> targetRows = TargetRow.all(resolved, configured);
      return new SimulatorState(
          resolved.encoders().stream().map(ConfiguredEncoder::name).toList(),
          configured.map(known -> EncoderPanel.InstalledEncoder.of(known, before)),
          targetRows,
          targetRows.stream().anyMatch(TargetRow::takesMessage),
          !resolved.system().all(PagingSystem::getStatements).isEmpty(),
          SimulationOutcome.of(heard, past, resolved),
          ReceiverPanel.ReceiverState.of(resolved, receiver, past),
          scripted ? Optional.of(ScenarioPanel.run(resolved, monitor)) : Optional.empty());
    };
  }

  @Override
  public void show(SimulatorState shown) {
    encoderPanel.show(shown.encoders(), shown.installed());
    WidgetLayouts.present(message, shown.messages());
    pagers.show(shown.targetRows());
    SimulationOutcome outcome = shown.outcome();
    pagers.show(outcome.reactions());
    waveform.show(outcome.capture());
    playback.show(outcome.capture());
    log.show(SimulationOutcome.HEADINGS, outcome.log());
    tabs.offer(encoderPage, shown.installed().isPresent());
    tabs.offer(receiverPage, !shown.emulator().names().isEmpty());
    tabs.offer(scenarioPage, shown.scripts());
    emulator.show(shown.emulator());
    shown.results().ifPresent(scenarios::show);
    WidgetLayouts.say(
        summary,
        outcome.capture() == CapturedAudio.NONE ? "Nothing has been sent yet." : outcome.summary());
  }

  /** Keeps a recording, so that it can be tried on the next system. */
  @Override
  public void forget() {
    transmitWorker.cancel();
    encoderPanel.forget();
    tabs.select(waveform.control().getParent());
    sent = Optional.empty();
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
    return encoderPanel.focus();
  }

  /** Shows a recording in place of what was sent. */
  void show(CapturedAudio recording) {
    transmitWorker.cancel();
    sent = Optional.empty();
    capture = recording;
    refresh.run();
  }

  private void keyed(List<ScenarioResult.TimelineEvent> timeline) {
    encoderLog.showEnd(timeline);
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
      encoderPanel.page(targetRow, message.getText());
    } catch (Refusal refusal) {
      say(refusal.reason());
    }
  }

  private void press(SimulationHistory.PressedEvent pressed) {
    history = history.then(pressed);
    refresh.run();
  }

  private void transmit(EncoderPanel.PendingKeyUps sending, boolean again) {
    sent = Optional.of(sending);
    OptionalInt noise = playback.signalToNoise();
    // Clear the alerts first, so that paging the same pager again is visible.
    pagers.show(Map.of());
    WidgetLayouts.say(summary, "Sending…");
    transmitWorker.run(
        monitor ->
            CapturedAudio.of(sending.title(), sending.keyUps(), sending.channel(), noise, monitor),
        heard -> {
          capture = heard;
          history =
              (again ? history.rewound() : history)
                  .then(new SimulationHistory.SentPagesEvent(heard.calls()));
          refresh.run();
        });
  }

  private void say(String text) {
    WidgetLayouts.say(summary, UserNotices.sentence(text));
  }
}
