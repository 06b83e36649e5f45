package org.tonebench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HangAlarmTest {
  private static final Duration SOON = Duration.ofMillis(20);

  @Test
  void reportsTheStackThenInterruptsThenGivesUp() throws Exception {
    var stacks = new CompletableFuture<String>();
    var gaveUp = new CountDownLatch(1);
    new HangAlarm(SOON, stacks::complete, SOON, gaveUp::countDown);
    assertThrows(
        InterruptedException.class, () -> new CountDownLatch(1).await(2, TimeUnit.MINUTES));
    assertTrue(stacks.get().contains("HangAlarmTest.reportsTheStack"), stacks.get());
    assertTrue(gaveUp.await(2, TimeUnit.MINUTES));
  }
}
