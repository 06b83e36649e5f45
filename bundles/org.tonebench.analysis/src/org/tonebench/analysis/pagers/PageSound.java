package org.tonebench.analysis.pagers;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.path.RadioPath;

/** What is heard of one page. Every version of a system that sends the page can share it. */
public final class PageSound {
  private final SoundKey key;
  private final Reception heard;
  private final String digits;
  private volatile @Nullable KeptSearch search;

  /** All that decides what is heard. */
  public record SoundKey(Optional<Guard> guard, RadioPath path, PagerCode code) {
    /** Pages of one code seldom differ in their path, which is slow to hash. */
    @Override
    public int hashCode() {
      return code.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof SoundKey key
          && code.equals(key.code)
          && guard.equals(key.guard)
          && path.equals(key.path);
    }
  }

  private record KeptSearch(
      DecoderIndex index, Optional<Object> carrier, List<DecoderIndex.DecoderKind> found) {}

  public PageSound(SoundKey key, Reception heard) {
    this.key = key;
    this.heard = heard;
    digits = key.code().digits();
  }

  public SoundKey key() {
    return key;
  }

  public Reception heard() {
    return heard;
  }

  /** Its code's digits, which some formats would otherwise write out anew for each use. */
  public String digits() {
    return digits;
  }

  /** A shared index never changes, so it is searched once for each page. */
  List<DecoderIndex.DecoderKind> nearIn(DecoderIndex shared, Optional<Object> carrier) {
    KeptSearch kept = search;
    if (kept == null || kept.index() != shared || !kept.carrier().equals(carrier)) {
      kept = new KeptSearch(shared, carrier, List.copyOf(shared.near(carrier, heard)));
      search = kept;
    }
    return kept.found();
  }
}
