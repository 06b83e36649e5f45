package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.HeardTone;

/**
 * A trie of tone sequences. Each edge is a frequency band about one tolerance wide. Codes of one or
 * two tones have their own root, because such a pager waits for its second tone: other tones may
 * lie between the two, and one tone may pass for both. The tones of a longer code must follow each
 * other directly.
 */
final class ToneTrie<T> {
  private static final double WIDEST_SHARE = 0.999;
  private static final int[] NO_BANDS = {};

  private final double share;
  private final double bandWidth;
  private final TrieNode<T> shortCodes = new TrieNode<>();
  private final TrieNode<T> longCodes = new TrieNode<>();

  private static final class TrieNode<T> {
    /** The band of each child in {@code next}, in rising order. */
    int[] bands = NO_BANDS;

    final List<TrieNode<T>> next = new ArrayList<>(0);
    final List<TrieEntry<T>> entries = new ArrayList<>(0);

    /** The place of the first branch in this band or a higher one. */
    int from(int band) {
      int at = Arrays.binarySearch(bands, band);
      return at < 0 ? -at - 1 : at;
    }

    TrieNode<T> branch(int band) {
      int at = from(band);
      if (at == bands.length || bands[at] != band) {
        bands = Arrays.copyOf(bands, bands.length + 1);
        System.arraycopy(bands, at, bands, at + 1, bands.length - 1 - at);
        bands[at] = band;
        next.add(at, new TrieNode<>());
      }
      return next.get(at);
    }
  }

  private record TrieEntry<T>(List<Frequency> tones, T item) {}

  /** The bands in which a pager that accepts some heard tone can be tuned. */
  private record ToneBands(int lowest, int highest) {
    boolean hold(TrieNode<?> node, int branch) {
      return branch < node.bands.length && node.bands[branch] <= highest;
    }
  }

  ToneTrie(Tolerance widest) {
    share = Math.min(widest.percent() / 100 + 1e-6, WIDEST_SHARE);
    bandWidth = Math.log1p(share);
  }

  void add(List<Frequency> tones, T item) {
    TrieNode<T> node = tones.size() <= 2 ? shortCodes : longCodes;
    for (Frequency tone : tones) {
      node = node.branch(band(tone.hertz()));
    }
    node.entries.add(new TrieEntry<>(tones, item));
  }

  void find(List<HeardTone> heard, Set<T> found) {
    List<ToneBands> bands = new ArrayList<>(heard.size());
    for (HeardTone tone : heard) {
      double hertz = tone.frequency().hertz();
      bands.add(new ToneBands(band(hertz / (1 + share)), band(hertz / (1 - share))));
    }
    List<TrieNode<T>> armed = new ArrayList<>();
    for (int at = 0; at < bands.size(); at++) {
      ToneBands here = bands.get(at);
      for (int first = shortCodes.from(here.lowest()); here.hold(shortCodes, first); first++) {
        if (!armed.contains(shortCodes.next.get(first))) {
          armed.add(shortCodes.next.get(first));
        }
      }
      for (TrieNode<T> first : armed) {
        for (int second = first.from(here.lowest()); here.hold(first, second); second++) {
          collect(first.next.get(second), heard, found);
        }
      }
      run(longCodes, bands, at, heard, found);
    }
    for (TrieNode<T> first : armed) {
      collect(first, heard, found);
    }
  }

  private void run(
      TrieNode<T> node, List<ToneBands> bands, int at, List<HeardTone> heard, Set<T> found) {
    collect(node, heard, found);
    if (at < bands.size()) {
      ToneBands here = bands.get(at);
      for (int next = node.from(here.lowest()); here.hold(node, next); next++) {
        run(node.next.get(next), bands, at + 1, heard, found);
      }
    }
  }

  /**
   * A band match can be twice the tolerance off, so the exact tones are compared here. That is
   * cheaper than running the pager's alert rule.
   */
  private void collect(TrieNode<T> node, List<HeardTone> heard, Set<T> found) {
    for (TrieEntry<T> entry : node.entries) {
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

  private int band(double hertz) {
    return (int) Math.floor(Math.log(hertz) / bandWidth);
  }
}
