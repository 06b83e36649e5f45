package org.tonebench.runtime.server;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.TextFile;

/** The secret that senders must give, where the station has one. */
public final class SharedSecret {
  public static final SharedSecret NONE = new SharedSecret("");

  /** TAP senders often have room for just six characters. */
  private static final Pattern FORM = Pattern.compile("[!-~]{6,200}");

  private static final Duration AFTER_WRONG_GUESS = Duration.ofMillis(250);

  private final byte[] bytes;

  private SharedSecret(String secret) {
    bytes = secret.getBytes(StandardCharsets.UTF_8);
  }

  /**
   * @throws Refusal if the file cannot be read, or holds anything but one usable secret
   */
  public static SharedSecret in(Path file) {
    String secret = TextFile.read(file).text().strip();
    if (!FORM.matcher(secret).matches()) {
      throw new Refusal(
          file + " must hold one line, a secret of 6 to 200 ASCII characters with no space");
    }
    return new SharedSecret(secret);
  }

  public boolean isSet() {
    return bytes.length > 0;
  }

  /** Anything passes where there is no secret. A wrong guess is answered slowly. */
  boolean admits(String given) {
    if (!isSet() || MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), bytes)) {
      return true;
    }
    if (!given.isEmpty()) {
      LockSupport.parkNanos(AFTER_WRONG_GUESS.toNanos());
    }
    return false;
  }
}
