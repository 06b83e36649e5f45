package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Trial;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Refusal;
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
  private final Scope scope;
  private final RowTable log;
  private final Scenarios scenarios;
  private final CTabFolder tabs;
  private final Composite scenarioPage;
  private final Text message;
  private final Pagers pagers;
  private final Latest air;
  private final Runnable refresh;
  private Optional<Desk.Sending> sent = Optional.empty();
  private Capture capture = Capture.NONE;

  record Shown(
      List<String> encoders,
      Optional<Desk.Installed> installed,
      List<Card> cards,
      boolean messages,
      boolean scripts,
      Outcome outcome,
      Optional<List<Trial>> trials) {}

  Testbed(Composite parent, Runnable refresh) {
    this.refresh = refresh;
    var whole = new SashForm(parent, SWT.HORIZONTAL);
    Widgets.fill(whole);
    desk = new Desk(Widgets.column(whole), refresh, this::transmit);
    Composite right = Widgets.column(whole);
    whole.setWeights(27, 73);
    deck = new Deck(right, () -> sent.ifPresent(this::transmit), this::say);
    var middle = new SashForm(right, SWT.HORIZONTAL);
    Widgets.fill(middle);
    summary = Widgets.caption(right);
    summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    tabs = new CTabFolder(middle, SWT.BOTTOM | SWT.FLAT);
    scope = new Scope(tabs);
    log = new RowTable(tabs);
    scenarioPage = Widgets.column(tabs);
    scenarioPage.setVisible(false);
    scenarios = new Scenarios(scenarioPage);
    tab("Signal", scope.control());
    tab("Pages", log.control());

    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> refresh.run());
    Composite side = Widgets.column(middle);
    message = new Text(side, SWT.BORDER);
    message.setMessage("Message for Page to send");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(message);
    pagers = new Pagers(side, this::page);
    Widgets.fill(pagers.control());
    middle.setWeights(60, 40);
    air = new Latest("Sending a page", whole, this::say);
  }

  @Override
  public Work<Shown> work() {
    String wanted = desk.wanted();
    Optional<Desk.Installed> before = desk.installed();
    Capture heard = capture;
    boolean scripted = tabs.getSelection().getControl() == scenarioPage;
    return (source, monitor) -> {
      Network network = source.network();
      Optional<Unit> unit = Choice.pick(network.units(), Unit::name, wanted);
      List<Card> cards = Card.all(network, unit);
      return new Shown(
          network.units().stream().map(Unit::name).toList(),
          unit.map(known -> Desk.Installed.of(known, before)),
          cards,
          cards.stream().anyMatch(Card::takesMessage),
          !network.system().all(PagingSystem::getStatements).isEmpty(),
          Outcome.of(heard, network),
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
    offerScenarios(shown.scripts());
    shown.trials().ifPresent(scenarios::show);
    Widgets.say(
        summary,
        outcome.capture() == Capture.NONE ? "Nothing has been sent yet." : outcome.summary());
  }

  @Override
  public void forget() {
    air.cancel();
    sent = Optional.empty();
    capture = Capture.NONE;
  }

  @Override
  public Control focus() {
    return desk.focus();
  }

  /** Shows a recording in place of what was sent. */
  void show(Capture recording) {
    forget();
    captured(recording);
  }

  private void page(Card card) {
    try {
      desk.page(card, message.getText());
    } catch (Refusal refusal) {
      say(refusal.reason());
    }
  }

  private void transmit(Desk.Sending sending) {
    sent = Optional.of(sending);
    OptionalInt noise = deck.signalToNoise();
    // The lights go out first, so that paging the same pager again can be seen.
    pagers.show(Map.of());
    Widgets.say(summary, "Sending…");
    air.run(
        monitor -> Capture.of(sending.title(), sending.keyUps(), sending.channel(), noise, monitor),
        this::captured);
  }

  private void offerScenarios(boolean wanted) {
    CTabItem last = tabs.getItem(tabs.getItemCount() - 1);
    if (wanted && last.getControl() != scenarioPage) {
      tab("Scenarios", scenarioPage);
    } else if (!wanted && last.getControl() == scenarioPage) {
      last.dispose();
    }
  }

  private void captured(Capture next) {
    capture = next;
    refresh.run();
  }

  private void say(String text) {
    Widgets.say(summary, Widgets.sentence(text));
  }

  private void tab(String title, Control control) {
    var item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(control);
  }
}
