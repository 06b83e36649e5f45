package org.tonebench.recording.timeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.tonebench.recording.Recording;

/**
 * Takes a recording through a scan of two steps. For a file, the first step runs some blocks ahead
 * on a thread of its own. Each step sees the same blocks in the same order either way, so the
 * thread changes no result.
 */
final class ReadAhead {
  private static final int BLOCK = 8192;

  /** Waking a thread takes about as long as scanning a block, so blocks are handed over in lots. */
  private static final int BLOCKS_IN_LOT = 16;

  private static final int LOTS_AHEAD = 3;

  /** The first step. It gives the second, which is run on the caller's thread. */
  interface FirstStep {
    Runnable scan(float[][] block, int count);
  }

  private record ReadBlock(float[][] samples, int count) {}

  private record HandedLot(List<ReadBlock> blocks, CompletableFuture<List<Runnable>> secondSteps) {}

  private final Recording recording;
  private final FirstStep first;
  private final Deque<HandedLot> handed = new ArrayDeque<>();
  private final Deque<float[][]> spare = new ArrayDeque<>();

  private ReadAhead(Recording recording, FirstStep first) {
    this.recording = recording;
    this.first = first;
  }

  static void scan(Recording recording, FirstStep first) {
    var scan = new ReadAhead(recording, first);
    // A live stream's pages must not wait for audio that is yet to come.
    if (recording.progress().isEmpty()) {
      scan.inStep();
      return;
    }
    ExecutorService helper = Executors.newSingleThreadExecutor();
    try {
      scan.ahead(helper);
    } finally {
      helper.shutdownNow();
    }
  }

  private void inStep() {
    float[][] block = emptyBlock();
    for (int count = recording.read(block); count >= 0; count = recording.read(block)) {
      first.scan(block, count).run();
    }
  }

  private void ahead(ExecutorService helper) {
    for (boolean more = true; more; ) {
      List<ReadBlock> blocks = new ArrayList<>();
      more = false;
      try {
        more = read(blocks);
      } finally {
        // What was read before a fault is still reported.
        handed.add(
            new HandedLot(blocks, CompletableFuture.supplyAsync(() -> firstSteps(blocks), helper)));
        while (handed.size() > (more ? LOTS_AHEAD : 0)) {
          finish(handed.remove());
        }
      }
    }
  }

  /** Fills a lot, and tells whether the recording goes on. */
  private boolean read(List<ReadBlock> blocks) {
    while (blocks.size() < BLOCKS_IN_LOT) {
      float[][] samples = emptyBlock();
      int count = recording.read(samples);
      if (count < 0) {
        return false;
      }
      blocks.add(new ReadBlock(samples, count));
    }
    return true;
  }

  private List<Runnable> firstSteps(List<ReadBlock> blocks) {
    List<Runnable> secondSteps = new ArrayList<>();
    for (ReadBlock block : blocks) {
      secondSteps.add(first.scan(block.samples(), block.count()));
    }
    return secondSteps;
  }

  private void finish(HandedLot lot) {
    for (Runnable second : await(lot)) {
      second.run();
    }
    for (ReadBlock block : lot.blocks()) {
      spare.push(block.samples());
    }
  }

  /** Throws what the first step threw. */
  private static List<Runnable> await(HandedLot lot) {
    try {
      return lot.secondSteps().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
  }

  private float[][] emptyBlock() {
    return spare.isEmpty() ? new float[recording.channels()][BLOCK] : spare.pop();
  }
}
