package org.tonebench.analysis.directory;

import java.util.List;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;

/** The dialling directory. */
public final class DiallingDirectory {
  private DiallingDirectory() {}

  /** One line of the directory: a target, and its keys on each encoder that reaches it. */
  public record DirectoryEntry(PagingTarget target, List<EncoderKeys> dial) {}

  /** What to key on one encoder. */
  public record EncoderKeys(ConfiguredEncoder encoder, String keys) {}

  public static List<DirectoryEntry> of(ResolvedSystem resolved) {
    return resolved.targets().stream().map(target -> entry(resolved, target)).toList();
  }

  public static DirectoryEntry entry(ResolvedSystem resolved, PagingTarget target) {
    return new DirectoryEntry(
        target,
        resolved.encodersHeardBy(target).stream()
            .flatMap(
                encoder ->
                    encoder.keysFor(target).map(keys -> new EncoderKeys(encoder, keys)).stream())
            .toList());
  }
}
