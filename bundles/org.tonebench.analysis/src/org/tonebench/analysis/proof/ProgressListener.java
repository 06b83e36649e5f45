package org.tonebench.analysis.proof;

/**
 * Follows a long run, from any thread. To cancel the run, throw {@link
 * java.util.concurrent.CancellationException}.
 */
@FunctionalInterface
public interface ProgressListener {
  ProgressListener NONE = (done, total) -> {};

  void reached(int done, int total);
}
