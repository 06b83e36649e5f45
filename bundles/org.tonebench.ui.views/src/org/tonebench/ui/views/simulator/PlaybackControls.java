package org.tonebench.ui.views.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.recording.Recording;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.audio.SoundCard;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The noise slider, and the buttons that play and save what was sent. */
final class PlaybackControls {
  /**
   * The slider's first step is this many decibels of signal over noise; each further step is one
   * less.
   */
  private static final int QUIETEST = 20;

  private static final int LOUDEST = -25;
  private final Scale noise;
  private final Label level;
  private final Button play;
  private final Button save;
  private final Consumer<String> say;
  private CapturedAudio capture = CapturedAudio.NONE;
  private Optional<Job> playing = Optional.empty();

  PlaybackControls(Composite parent, Runnable noiseChanged, Consumer<String> say) {
    this.say = say;
    Composite bar = WidgetLayouts.bar(parent, 6);
    WidgetLayouts.label(bar, "Noise");
    noise = new Scale(bar, SWT.HORIZONTAL);
    noise.setMaximum(QUIETEST - LOUDEST + 1);
    noise.setPageIncrement(5);
    noise.setToolTipText("White noise on what the encoder sends, as signal over noise");
    WidgetLayouts.stretch(noise);
    level = WidgetLayouts.label(bar, "S/N -00 dB");
    GridDataFactory.swtDefaults().hint(level.computeSize(SWT.DEFAULT, SWT.DEFAULT)).applyTo(level);
    level.setText("none");
    noise.addListener(
        SWT.Selection,
        event -> {
          level.setText(
              signalToNoise().isEmpty() ? "none" : "S/N " + signalToNoise().getAsInt() + " dB");
          noiseChanged.run();
        });
    play = WidgetLayouts.button(bar, "Play", "Play this on the sound card", this::playOrStop);
    save =
        WidgetLayouts.button(
            bar,
            "Save…",
            "Save this as a WAV file",
            () ->
                FileDialogs.toSave(
                        "Save the Audio", "page.wav", FileDialogs.FileFilter.of("WAV audio", "wav"))
                    .ifPresent(this::save));
    WidgetLayouts.button(
        bar,
        "Open Recording…",
        "Decode a recording, and see who it would have woken",
        () -> WorkbenchCommands.run("openRecording"));
    bar.addListener(SWT.Dispose, event -> playing.ifPresent(Job::cancel));
    show(capture);
  }

  OptionalInt signalToNoise() {
    return noise.getSelection() == 0
        ? OptionalInt.empty()
        : OptionalInt.of(QUIETEST + 1 - noise.getSelection());
  }

  void show(CapturedAudio shown) {
    capture = shown;
    play.setEnabled(shown.sound().isPresent() || playing.isPresent());
    save.setEnabled(shown.audio().isPresent());
  }

  private void playOrStop() {
    if (playing.isPresent()) {
      playing.get().cancel();
      return;
    }
    Supplier<Recording> sound = capture.sound().orElseThrow();
    Display display = play.getDisplay();
    Job job =
        LatestOnlyWorker.job(
            "Playing",
            monitor -> {
              var fault = new AtomicReference<>("");
              try (Recording recording = sound.get()) {
                SampleStream samples = recording.mono();
                SoundCard.play(
                    into -> monitor.isCanceled() ? -1 : samples.read(into), recording.sampleRate());
              } catch (Refusal refusal) {
                fault.set(refusal.reason());
              } finally {
                if (!display.isDisposed()) {
                  display.asyncExec(() -> stopped(fault.get()));
                }
              }
            });
    playing = Optional.of(job);
    play.setText("Stop");
    job.setSystem(true);
    job.schedule();
  }

  private void stopped(String fault) {
    playing = Optional.empty();
    if (!play.isDisposed()) {
      play.setText("Play");
      show(capture);
      if (!fault.isEmpty()) {
        say.accept(fault);
      }
    }
  }

  private void save(Path file) {
    AudioClip audio = capture.audio().orElseThrow();
    CommandJobs.run(
        "Saving " + file.getFileName(),
        monitor -> {
          OverwriteGuard.refuseForMedia(file, List.of());
          CommandJobs.write(Map.of(file, WavWriter.of(audio)), monitor);
          return "Saved " + file;
        },
        said -> {
          if (!save.isDisposed()) {
            say.accept(said);
          }
        });
  }
}
