package org.tonebench.generator.sheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * DIP switches drawn as they look. They are boxes and not SVG, whose text needs the machine's
 * fonts.
 */
public record SwitchDrawing(List<List<SwitchSlider>> banks) implements PageElement {
  /** One switch, numbered from 1. Position A is drawn up, and B down. */
  public record SwitchSlider(int number, boolean up) {}

  public static SwitchDrawing of(String positions, int inABank) {
    List<List<SwitchSlider>> banks = new ArrayList<>();
    for (int first = 0; first < positions.length(); first += inABank) {
      banks.add(
          IntStream.range(first, Math.min(first + inABank, positions.length()))
              .mapToObj(i -> new SwitchSlider(i + 1, positions.charAt(i) == 'A'))
              .toList());
    }
    return new SwitchDrawing(banks);
  }
}
