package org.tonebench.signal.display;

/**
 * How unlikely a decoded message is, as a negative log probability in nats. The bits do not say
 * whether they are digits or letters, so the likelier decoding is taken. The probabilities are
 * rough figures for pager traffic.
 */
public final class MessageLikelihood {
  private static final double CONTROL = 0.00002;

  private MessageLikelihood() {}

  public static double asNumeric(String reading) {
    double unlikelihood = 0;
    for (char c : reading.toCharArray()) {
      unlikelihood -=
          Math.log(
              c >= '0' && c <= '9'
                  ? 0.088
                  : c == ' ' || c == '-'
                      ? 0.05
                      : c == MessageDetail.LOST
                          ? 1 / 16.0
                          : Character.isISOControl(c) ? CONTROL : 0.003);
    }
    return unlikelihood;
  }

  public static double asText(String reading) {
    double unlikelihood = 0;
    char last = ' ';
    for (char c : reading.toCharArray()) {
      // Letters come in words of one case, and digits in numbers.
      boolean sameKind =
          Character.isLetterOrDigit(c) && Character.getType(c) == Character.getType(last);
      unlikelihood -= Math.log(chance(c) * (sameKind ? 2.5 : 1));
      last = c;
    }
    return unlikelihood;
  }

  private static double chance(char c) {
    if (c == ' ') {
      return 0.12;
    }
    if ("ETAOINSRHLDCUMetaoinsrhldcum".indexOf(c) >= 0) {
      return 0.014;
    }
    if (c >= '0' && c <= '9' || ".,:-/".indexOf(c) >= 0 || c == MessageDetail.LOST) {
      return 0.01;
    }
    if (Character.isLetter(c)) {
      return 0.004;
    }
    return !Character.isISOControl(c) || c == '\n' || c == '\r' ? 0.001 : CONTROL;
  }
}
