package org.tonebench.analysis.margin;

import org.tonebench.base.Decimals;

/** The ways in which a page is disturbed, each with the amount that a sound system should bear. */
public enum MarginKind {
  /** All of a page's tones are off by this many percent; below zero they are low. */
  DRIFT(0.5),
  /** This many seconds are lost from the start of the first page. */
  LOSS(0.2),
  /** The page is this many decibels above the noise between 300 and 3000 Hz. */
  NOISE(12);

  private final double usual;

  MarginKind(double usual) {
    this.usual = usual;
  }

  /** How many times the usual disturbance an amount is. This ranks unlike margins. */
  double reserve(double amount) {
    return this == NOISE ? Math.pow(10, (usual - amount) / 20) : Math.abs(amount) / usual;
  }

  /** An amount with its unit. */
  public String text(double amount) {
    return switch (this) {
      case DRIFT -> (amount > 0 ? "+" : "") + Decimals.text(amount, 2, 2) + " %";
      case LOSS -> Decimals.text(amount, 2, 3) + " s";
      case NOISE -> Decimals.text(amount, 0, 0) + " dB";
    };
  }
}
