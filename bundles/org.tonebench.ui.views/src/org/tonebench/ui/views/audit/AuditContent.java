package org.tonebench.ui.views.audit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.base.Refusal;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.EmptyViewMessage;
import org.tonebench.ui.views.widgets.HeadedNotes;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The Audit view's parts, wired together. */
final class AuditContent implements ViewContent<AuditContent.AuditState> {
  private static final String ANY_CHANNEL = "Any channel";
  private static final String ANY_ENCODER = "Any encoder";
  private static final String INVITATION =
      "Record the channel while each pager is paged, and then click Recording. Each page gets a"
          + " verdict, with its reasons.";
  private final Runnable refresh;
  private final Button open;
  private final DropDown channel;
  private final DropDown encoder;
  private final Button stop;
  private final Button usePath;
  private final Button report;
  private final CLabel headline;
  private final EmptyViewMessage message;
  private final SashForm results;
  private final VerdictSpectrogram spectrogram;
  private final RowTable table;
  private final HeadedNotes notes;
  private Optional<Path> recording = Optional.empty();
  private Optional<StationJournal.JournalChoice> journal = Optional.empty();
  private Optional<AuditedRecording> finished = Optional.empty();
  private List<PathOffer> offers = List.of();
  private boolean stopped;

  /** Counts the audits and their ends, so that a late word from an old one is dropped. */
  private int round;

  /** {@code instead} says why there is no audit. */
  record AuditState(
      List<String> channels,
      List<String> encoders,
      Optional<AuditedRecording> audited,
      String instead) {}

  AuditContent(Composite parent, Runnable refresh) {
    this.refresh = refresh;
    Composite bar = WidgetLayouts.bar(parent, 8);
    open =
        WidgetLayouts.button(
            bar,
            "Recording…",
            "Choose the recording to audit",
            () -> WorkbenchCommands.run("audit"));
    WidgetLayouts.button(
        bar, "Journal…", "Hold a station's journal against the recording", this::askForJournal);
    channel = new DropDown(bar, "The channel that was recorded", refresh);
    encoder = new DropDown(bar, "The encoder whose test was recorded", refresh);
    WidgetLayouts.caption(bar);
    stop =
        WidgetLayouts.button(bar, "Stop", "Stop the audit, or start it again", this::stopOrStart);
    usePath =
        WidgetLayouts.menuButton(
            bar, "Use the Path", "Write the measured path into its channel", this::offerPaths);
    report =
        WidgetLayouts.button(
            bar,
            "Report…",
            "Save the acceptance test, filled in",
            () -> WorkbenchCommands.run("auditReport"));
    headline = WidgetLayouts.caption(parent);
    headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    message = new EmptyViewMessage(parent);
    WidgetLayouts.fill(message.control());
    results = new SashForm(parent, SWT.HORIZONTAL);
    WidgetLayouts.fill(results);
    var left = new SashForm(results, SWT.VERTICAL);
    spectrogram = new VerdictSpectrogram(left, this::select);
    table = new RowTable(left);
    notes = new HeadedNotes(results);
    results.setWeights(62, 38);
  }

  @Override
  public BackgroundWork<AuditState> work() {
    Optional<Path> file = recording.filter(any -> !stopped);
    String idle = stopped ? "The audit was stopped." : INVITATION;
    Optional<StationJournal.JournalChoice> against = journal;
    String onChannel = channel.wanted();
    String fromEncoder = encoder.wanted();
    settle(Optional.empty(), file.isPresent());
    file.ifPresent(known -> WidgetLayouts.say(headline, "Auditing " + known.getFileName() + "…"));
    DoubleConsumer progress = progress();
    return (parsed, monitor) -> {
      ResolvedSystem resolved = parsed.resolved();
      List<String> channels =
          resolved.system().all(PagingSystem::getChannels).stream().map(Channel::getName).toList();
      List<String> encoders = resolved.encoders().stream().map(ConfiguredEncoder::name).toList();
      if (file.isEmpty()) {
        return new AuditState(channels, encoders, Optional.empty(), idle);
      }
      try {
        AuditScope scope =
            AuditScope.named(
                resolved,
                Optional.of(onChannel).filter(channels::contains),
                Optional.of(fromEncoder).filter(encoders::contains));
        DoubleConsumer watched =
            progress.andThen(share -> LatestOnlyWorker.stopIfCancelled(monitor));
        return new AuditState(
            channels,
            encoders,
            Optional.of(AuditedRecording.of(file.get(), parsed, scope, against, watched)),
            "");
      } catch (Refusal refusal) {
        // The buttons must stay in sight, since they are the way to another choice.
        return new AuditState(
            channels, encoders, Optional.empty(), UserNotices.sentence(refusal.reason()));
      }
    };
  }

  @Override
  public void show(AuditState shown) {
    list(channel, ANY_CHANNEL, shown.channels());
    list(encoder, ANY_ENCODER, shown.encoders());
    settle(shown.audited(), false);
    message.show(shown.instead());
    WidgetLayouts.present(message.control(), finished.isEmpty());
    WidgetLayouts.present(results, finished.isPresent());
    WidgetLayouts.say(headline, finished.map(AuditedRecording::headline).orElse(""));
    finished.ifPresent(
        audited -> {
          table.show(
              AuditEntry.HEADINGS,
              audited.entries().stream()
                  .map(entry -> entry.row().onClick(() -> select(entry)))
                  .toList());
          detail(
              audited,
              audited.entries().stream()
                  .max(Comparator.comparingInt(AuditEntry::rank))
                  .filter(entry -> !entry.reasons().isEmpty()));
        });
  }

  @Override
  public Control focus() {
    return finished.isPresent() ? table.control() : open;
  }

  /** The recording stays, so that it can be tried on the next system. */
  @Override
  public void forget() {
    channel.forget();
    encoder.forget();
    if (CurrentSystem.get().asItStands().isEmpty()) {
      recording = Optional.empty();
      journal = Optional.empty();
      stopped = false;
    }
    settle(Optional.empty(), false);
  }

  void audit(Path file) {
    // The start that was given is that of the last recording.
    if (recording.filter(last -> !last.equals(file)).isPresent()) {
      journal =
          journal.map(chosen -> new StationJournal.JournalChoice(chosen.place(), Optional.empty()));
    }
    recording = Optional.of(file);
    stopped = false;
    WidgetLayouts.present(results, false);
    refresh.run();
  }

  Optional<AuditedRecording> finished() {
    return finished;
  }

  /** Only a finished audit of the text as it stands can be reported, or change the text. */
  private void settle(Optional<AuditedRecording> audited, boolean running) {
    round++;
    finished = audited;
    offers =
        audited.stream()
            .flatMap(known -> known.result().summary().paths().stream())
            .flatMap(path -> PathOffer.of(path).stream())
            .toList();
    usePath.setEnabled(!offers.isEmpty());
    report.setEnabled(audited.isPresent());
    results.setEnabled(!running);
    stop.setText(stopped ? "Start" : "Stop");
    WidgetLayouts.present(stop, running || stopped);
  }

  /** Takes the share that is done, on any thread, and shows it in the headline. */
  private DoubleConsumer progress() {
    int mine = round;
    String begun = headline.getText();
    Display display = headline.getDisplay();
    var told = new AtomicInteger();
    return share -> {
      int percent = (int) (100 * share);
      if (told.getAndSet(percent) != percent && !display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (mine == round && !headline.isDisposed()) {
                headline.setText(begun + " " + percent + " %");
              }
            });
      }
    };
  }

  private void askForJournal() {
    JournalQuestion.ask(
        journal,
        chosen -> {
          journal = chosen;
          refresh.run();
        });
  }

  private void stopOrStart() {
    stopped = !stopped;
    refresh.run();
  }

  private void offerPaths(Menu menu) {
    for (PathOffer offer : offers) {
      WidgetLayouts.item(
          menu, offer.fix().title().replace("&", "&&"), () -> CommandJobs.refusing(offer::apply));
    }
  }

  private void select(AuditEntry entry) {
    finished.ifPresent(audited -> detail(audited, Optional.of(entry)));
    entry.target().ifPresent(target -> CurrentSystem.get().select(target.source()));
  }

  private void detail(AuditedRecording audited, Optional<AuditEntry> chosen) {
    spectrogram.show(audited, chosen);
    chosen.ifPresentOrElse(
        entry -> table.control().setSelection(audited.entries().indexOf(entry)),
        table.control()::deselectAll);
    notes.show(
        Stream.concat(chosen.stream().map(AuditEntry::details), audited.notes().stream()).toList());
  }

  private static void list(DropDown choice, String any, List<String> names) {
    choice.show(
        Stream.concat(Stream.of(any), names.stream()).toList(),
        names.contains(choice.wanted()) ? choice.wanted() : any);
    WidgetLayouts.present(choice.control(), names.size() > 1);
  }
}
