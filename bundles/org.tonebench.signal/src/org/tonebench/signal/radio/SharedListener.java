package org.tonebench.signal.radio;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.format.DecoderListener;

/** Passes what is found to the scanner's listener, and pages and tones to observers as well. */
final class SharedListener implements DecoderListener {
  private final DecoderListener listener;
  private final List<DecoderListener> observers = new ArrayList<>();

  SharedListener(DecoderListener listener) {
    this.listener = listener;
  }

  void add(DecoderListener observer) {
    observers.add(observer);
  }

  @Override
  public void page(HeardPage page) {
    observers.forEach(observer -> observer.page(page));
    listener.page(page);
  }

  @Override
  public void tone(HeardTone tone) {
    observers.forEach(observer -> observer.tone(tone));
    listener.tone(tone);
  }

  @Override
  public void sound(HeardSound sound) {
    listener.sound(sound);
  }

  @Override
  public void stationId(HeardId id) {
    listener.stationId(id);
  }
}
