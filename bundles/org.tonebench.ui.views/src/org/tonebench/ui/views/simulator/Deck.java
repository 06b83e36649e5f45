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
import org.tonebench.signal.Refusal;
import org.tonebench.signal.audio.Audio;
import org.tonebench.signal.audio.Samples;
import org.tonebench.signal.audio.SoundCard;
import org.tonebench.signal.audio.Wav;
import org.tonebench.signal.io.Overwriting;
import org.tonebench.signal.recording.Recording;
import org.tonebench.ui.views.parts.Latest;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.Tasks;
import org.tonebench.ui.views.parts.Widgets;
import org.tonebench.ui.views.parts.Workbench;

/** The noise slider, and the buttons that play and save what was sent. */
final class Deck {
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
  private Capture capture = Capture.NONE;
  private Optional<Job> playing = Optional.empty();

  Deck(Composite parent, Runnable noiseChanged, Consumer<String> say) {
    this.say = say;
    Composite bar = Widgets.bar(parent, 6);
    Widgets.label(bar, "Noise");
    noise = new Scale(bar, SWT.HORIZONTAL);
    noise.setMaximum(QUIETEST - LOUDEST + 1);
    noise.setPageIncrement(5);
    noise.setToolTipText("White noise on what the encoder sends, as signal over noise");
    Widgets.stretch(noise);
    level = Widgets.label(bar, "S/N -00 dB");
    GridDataFactory.swtDefaults().hint(level.computeSize(SWT.DEFAULT, SWT.DEFAULT)).applyTo(level);
    level.setText("none");
    noise.addListener(
        SWT.Selection,
        event -> {
          level.setText(
              signalToNoise().isEmpty() ? "none" : "S/N " + signalToNoise().getAsInt() + " dB");
          noiseChanged.run();
        });
    play = Widgets.button(bar, "Play", "Play this on the sound card", this::playOrStop);
    save =
        Widgets.button(
            bar,
            "Save…",
            "Save this as a WAV file",
            () ->
                Paths.toSave("Save the Audio", "page.wav", Paths.Kind.of("WAV audio", "wav"))
                    .ifPresent(this::save));
    Widgets.button(
        bar,
        "Open Recording…",
        "Decode a recording, and see who it would have woken",
        () -> Workbench.run("openRecording"));
    bar.addListener(SWT.Dispose, event -> playing.ifPresent(Job::cancel));
    show(capture);
  }

  OptionalInt signalToNoise() {
    return noise.getSelection() == 0
        ? OptionalInt.empty()
        : OptionalInt.of(QUIETEST + 1 - noise.getSelection());
  }

  void show(Capture shown) {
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
        Latest.job(
            "Playing",
            monitor -> {
              var fault = new AtomicReference<>("");
              try (Recording recording = sound.get()) {
                Samples samples = recording.mono();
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
    Audio audio = capture.audio().orElseThrow();
    Tasks.run(
        "Saving " + file.getFileName(),
        monitor -> {
          Overwriting.refuseForMedia(file, List.of());
          Tasks.write(Map.of(file, Wav.of(audio)), monitor);
          return "Saved " + file;
        },
        said -> {
          if (!save.isDisposed()) {
            say.accept(said);
          }
        });
  }
}
