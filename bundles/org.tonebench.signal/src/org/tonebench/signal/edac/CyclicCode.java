package org.tonebench.signal.edac;

/** A systematic binary cyclic code: the check bits are the remainder of a polynomial division. */
public record CyclicCode(int dataBits, int checkBits, int generator) {
  /** The Golay (23,12) code of GSC and DCS. */
  public static final CyclicCode GOLAY = new CyclicCode(12, 11, 0xC75);

  public int length() {
    return dataBits + checkBits;
  }

  /** The remainder of {@code polynomial}, which is 0 for a code word with its data on top. */
  public int remainder(int polynomial) {
    int rest = polynomial;
    for (int bit = length() - 1; bit >= checkBits; bit--) {
      rest ^= -(rest >>> bit & 1) & generator << bit - checkBits;
    }
    return rest;
  }

  public int check(int data) {
    return remainder(data << checkBits);
  }

  /** The word with its data in the low bits, for formats that send the lowest bit first. */
  public int word(int data) {
    return data | check(data) << dataBits;
  }
}
