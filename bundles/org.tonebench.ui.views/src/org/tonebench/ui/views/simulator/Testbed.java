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
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Trial;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.Notices;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Latest;
import org.tonebench.ui.views.parts.RowTable;
import org.tonebench.ui.views.parts.ViewContent;
import org.tonebench.ui.views.parts.Widgets;

/** The simulator's parts, wired together: keypad, air, pagers. */
final class Testbed implements ViewContent<Testbed.Shown> {
  private final Desk desk;
  private final Deck deck;
  private final CLabel summary;
  private final Tabs tabs;
  private final Scope scope;
  private final RowTable log;
  private final Composite encoderPage;
  private final Moments encoderLog;
  private final Composite handsetPage;
  private final HandsetPanel handset;
  private final Composite scenarioPage;
  private final Scenarios scenarios;
  private final Text message;
  private final Pagers pagers;
  private final Latest air;
  private final Runnable refresh;
  private Optional<Desk.Sending> sent = Optional.empty();
  private Capture capture = Capture.NONE;
  private History history = History.NONE;

  record Shown(
      List<String> encoders,
      Optional<Desk.Installed> installed,
      List<Card> cards,
      boolean messages,
      boolean scripts,
      Outcome outcome,
      HandsetPanel.Shown handset,
      Optional<List<Trial>> trials) {}

  Testbed(Composite parent, Runnable refresh) {
    this.refresh = refresh;
    var whole = new SashForm(parent, SWT.HORIZONTAL);
    Widgets.fill(whole);
    desk =
        new Desk(Widgets.column(whole), refresh, this::keyed, sending -> transmit(sending, false));
    Composite right = Widgets.column(whole);
    whole.setWeights(25, 75);
    deck = new Deck(right, () -> sent.ifPresent(again -> transmit(again, true)), this::say);
    var middle = new SashForm(right, SWT.HORIZONTAL);
    Widgets.fill(middle);
    summary = Widgets.caption(right);
    summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));

    tabs = new Tabs(middle, refresh);
    scope = new Scope(tabs.page("Signal"));
    log = new RowTable(tabs.page("Pages"));
    for (Control filling : List.of(scope.control(), log.control())) {
      Widgets.fill(filling);
      tabs.offer(filling.getParent(), true);
    }
    encoderPage = tabs.page("Encoder");
    encoderLog = new Moments(encoderPage);
    Widgets.fill(encoderLog.control());
    handsetPage = tabs.page("Receiver");
    handset = new HandsetPanel(handsetPage, refresh, this::press);
    scenarioPage = tabs.page("Scenarios");
    scenarios = new Scenarios(scenarioPage);

    Composite side = Widgets.column(middle);
    message = new Text(side, SWT.BORDER);
    message.setMessage("Message for Page to send");
    Widgets.stretch(message);
    pagers = new Pagers(side, this::select, this::page);
    Widgets.fill(pagers.control());
    middle.setWeights(63, 37);
    air = new Latest("Sending a page", whole, this::say);
  }

  @Override
  public Work<Shown> work() {
    String encoder = desk.wanted();
    String receiver = handset.wanted();
    Optional<Desk.Installed> before = desk.installed();
    Capture heard = capture;
    History past = history;
    boolean scripted = tabs.isSelected(scenarioPage);
    return (source, monitor) -> {
      Network network = source.network();
      Optional<Unit> unit = Choice.pick(network.units(), Unit::name, encoder);
      List<Card> cards = Card.all(network, unit);
      return new Shown(
          network.units().stream().map(Unit::name).toList(),
          unit.map(known -> Desk.Installed.of(known, before)),
          cards,
          cards.stream().anyMatch(Card::takesMessage),
          !network.system().all(PagingSystem::getStatements).isEmpty(),
          Outcome.of(heard, past, network),
          HandsetPanel.Shown.of(network, receiver, past),
          scripted ? Optional.of(Scenarios.run(network, monitor)) : Optional.empty());
    };
  }

  @Override
  public void show(Shown shown) {
    desk.show(shown.encoders(), shown.installed());
    Widgets.present(message, shown.messages());
    pagers.show(shown.cards());
    Outcome outcome = shown.outcome();
    pagers.show(outcome.reactions());
    scope.show(outcome.capture());
    deck.show(outcome.capture());
    log.show(Outcome.HEADINGS, outcome.log());
    tabs.offer(encoderPage, shown.installed().isPresent());
    tabs.offer(handsetPage, !shown.handset().names().isEmpty());
    tabs.offer(scenarioPage, shown.scripts());
    handset.show(shown.handset());
    shown.trials().ifPresent(scenarios::show);
    Widgets.say(
        summary,
        outcome.capture() == Capture.NONE ? "Nothing has been sent yet." : outcome.summary());
  }

  /** A recording stays, to be tried on the next system. */
  @Override
  public void forget() {
    air.cancel();
    desk.forget();
    tabs.select(scope.control().getParent());
    sent = Optional.empty();
    history = History.NONE;
    if (!capture.isRecording() || CurrentSystem.get().asItStands().isEmpty()) {
      capture = Capture.NONE;
    }
  }

  @Override
  public Optional<Source> standIn() {
    return capture.isRecording()
        ? Optional.of(Analyser.language().parse("", Path.of("none.paging")))
        : Optional.empty();
  }

  @Override
  public Control focus() {
    return desk.focus();
  }

  /** Shows a recording in place of what was sent. */
  void show(Capture recording) {
    air.cancel();
    sent = Optional.empty();
    capture = recording;
    refresh.run();
  }

  private void keyed(List<Trial.Moment> timeline) {
    encoderLog.showEnd(timeline);
  }

  private void select(Card card) {
    CurrentSystem.get().select(card.target().source());
    if (card.hasMake()) {
      handset.want(card.name());
      tabs.select(handsetPage);
      refresh.run();
    }
  }

  private void page(Card card) {
    try {
      if (card.hasMake()) {
        handset.want(card.name());
      }
      desk.page(card, message.getText());
    } catch (Refusal refusal) {
      say(refusal.reason());
    }
  }

  private void press(History.Pressed pressed) {
    history = history.then(pressed);
    refresh.run();
  }

  private void transmit(Desk.Sending sending, boolean again) {
    sent = Optional.of(sending);
    OptionalInt noise = deck.signalToNoise();
    // The lights go out first, so that paging the same pager again can be seen.
    pagers.show(Map.of());
    Widgets.say(summary, "Sending…");
    air.run(
        monitor -> Capture.of(sending.title(), sending.keyUps(), sending.channel(), noise, monitor),
        heard -> {
          capture = heard;
          history = (again ? history.rewound() : history).then(new History.Aired(heard.calls()));
          refresh.run();
        });
  }

  private void say(String text) {
    Widgets.say(summary, Notices.sentence(text));
  }
}
