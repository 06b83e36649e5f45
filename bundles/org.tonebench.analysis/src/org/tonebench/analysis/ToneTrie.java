package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.HeardTone;

/**
 * Tone sequences, keyed by bands of equal ratio. A pager of two tones waits for its second, so
 * other tones may lie between them, and one tone may pass for both. The tones of a longer code
 * follow each other directly.
 */
final class ToneTrie<T> {
  private static final double WIDEST_SHARE = 0.999;

  private final double share;
  private final double bandWidth;
  private final Node<T> waiting = new Node<>();
  private final Node<T> running = new Node<>();

  private static final class Node<T> {
    final Map<Integer, Node<T>> next = new HashMap<>();
    final List<Entry<T>> entries = new ArrayList<>(1);
  }

  private record Entry<T>(List<Frequency> tones, T item) {}

  /** The bands in which a pager that accepts some heard tone can be tuned. */
  private record Bands(int lowest, int highest) {}

  ToneTrie(Tolerance widest) {
    share = Math.min(widest.percent() / 100 + 1e-6, WIDEST_SHARE);
    bandWidth = Math.log1p(share);
  }

  void add(List<Frequency> tones, T item) {
    Node<T> node = tones.size() <= 2 ? waiting : running;
    for (Frequency tone : tones) {
      node = node.next.computeIfAbsent(band(tone.hertz()), band -> new Node<>());
    }
    node.entries.add(new Entry<>(tones, item));
  }

  void find(List<HeardTone> heard, Set<T> found) {
    List<Bands> bands = new ArrayList<>(heard.size());
    for (HeardTone tone : heard) {
      double hertz = tone.frequency().hertz();
      bands.add(new Bands(band(hertz / (1 + share)), band(hertz / (1 - share))));
    }
    Set<Node<T>> armed = new LinkedHashSet<>();
    Consumer<Node<T>> reached = node -> collect(node, heard, found);
    for (int at = 0; at < bands.size(); at++) {
      Bands here = bands.get(at);
      step(waiting, here, armed::add);
      for (Node<T> first : armed) {
        step(first, here, reached);
      }
      run(running, bands, at, reached);
    }
    armed.forEach(reached);
  }

  private void run(Node<T> node, List<Bands> bands, int at, Consumer<Node<T>> reached) {
    reached.accept(node);
    if (at < bands.size()) {
      step(node, bands.get(at), next -> run(next, bands, at + 1, reached));
    }
  }

  /** The bands take in up to twice the tolerance, and asking a pager costs more than this does. */
  private void collect(Node<T> node, List<HeardTone> heard, Set<T> found) {
    for (Entry<T> entry : node.entries) {
      boolean all = true;
      for (Frequency tone : entry.tones()) {
        all = all && isAmong(tone.hertz(), heard);
      }
      if (all) {
        found.add(entry.item());
      }
    }
  }

  private boolean isAmong(double tuned, List<HeardTone> heard) {
    for (HeardTone tone : heard) {
      if (Math.abs(tone.frequency().hertz() - tuned) <= share * tuned) {
        return true;
      }
    }
    return false;
  }

  private void step(Node<T> from, Bands bands, Consumer<Node<T>> visit) {
    for (int band = bands.lowest(); band <= bands.highest() && !from.next.isEmpty(); band++) {
      Node<T> next = from.next.get(band);
      if (next != null) {
        visit.accept(next);
      }
    }
  }

  private int band(double hertz) {
    return (int) Math.floor(Math.log(hertz) / bandWidth);
  }
}
