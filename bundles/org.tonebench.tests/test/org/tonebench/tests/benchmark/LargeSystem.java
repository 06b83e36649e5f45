package org.tonebench.tests.benchmark;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;

/** Shapes of large system, each of which strains another part of the checks. */
enum LargeSystem {
  MIXED("pagers with groups and stacks", false, LargeSystem::mixed),
  CHANNELS("pagers with an encoder for each ten", false, LargeSystem::channels),
  STACKS("stacks of three two-tone pages", false, LargeSystem::stacks),
  LONG_STACK("pagers in one stack", false, LargeSystem::longStack),
  RADIOS("Ericsson radios", false, LargeSystem::radios),
  RANDOM_TONES("pagers on random tones", true, LargeSystem::randomTones),
  OFF_CHART("pagers that their Model 15T cannot page", true, LargeSystem::offChart),
  UNKNOWN_NAMES("unknown names", true, LargeSystem::unknownNames);

  private final String title;
  private final boolean faulty;
  private final IntFunction<String> text;

  LargeSystem(String title, boolean faulty, IntFunction<String> text) {
    this.title = title;
    this.faulty = faulty;
    this.text = text;
  }

  String title() {
    return title;
  }

  boolean hasErrors() {
    return faulty;
  }

  String text(int size) {
    return text.apply(size);
  }

  private static String mixed(int size) {
    var random = new Random(1);
    return lines(size, at -> pager(at, at < 90 ? general(at) : numeric(1_000_000 + at)))
        + lines(
            size / 20,
            at ->
                "group G"
                    + at
                    + " { "
                    + numeric(1_500_000 + at)
                    + " members "
                    + names("P", 20 * at, 20)
                    + " }")
        + lines(size / 20, at -> stack(at, random.ints(90, size)))
        + "encoder D Model15B { pages "
        + names("P", 0, size)
        + " }";
  }

  private static String channels(int size) {
    return lines(
            size / 10,
            at ->
                channel(at, 150)
                    + "encoder E"
                    + at
                    + " Model15T on C"
                    + at
                    + " { pages "
                    + names("P", 10 * at, 10)
                    + " }")
        + lines(
            size,
            at ->
                "pager P"
                    + at
                    + " on C"
                    + at / 10
                    + " { two-tone General 1"
                    + at % 10
                    + (at + 1) % 10
                    + " }");
  }

  private static String stacks(int size) {
    var random = new Random(1);
    return lines(180, at -> pager(at, general(at)))
        + lines(size, at -> stack(at, random.ints(0, 180)))
        + "encoder D Model15T { format two-tone General }";
  }

  private static String longStack(int size) {
    return lines(size, at -> pager(at, numeric(1_000_000 + at)))
        + "stack S { "
        + names("P", 0, size)
        + " gap 0 s }";
  }

  private static String radios(int size) {
    return lines(size / 30, at -> channel(at, 450))
        + lines(
            size,
            at ->
                "pager P"
                    + at
                    + " EricssonPcs { table 1 ge { capcode "
                    + (100 + at % 30)
                    + " } slot 1 C"
                    + at / 30
                    + " table 1 decode individual }");
  }

  private static String randomTones(int size) {
    var random = new Random(1);
    return lines(
        size, at -> pager(at, tones(random.nextDouble(300, 3000), random.nextDouble(300, 3000))));
  }

  private static String offChart(int size) {
    return lines(
            size,
            at ->
                pager(at, tones(300 * Math.pow(1.03, at % 75), 310 * Math.pow(1.03, at / 75 % 75))))
        + "encoder D Model15T { pages "
        + names("P", 0, size)
        + " }";
  }

  private static String unknownNames(int size) {
    return lines(size, at -> pager(at, numeric(1_000_000 + at)))
        + "group G { pocsag 8 members "
        + names("Q", 0, size)
        + " }";
  }

  private static String channel(int at, double lowestMegahertz) {
    return "channel C"
        + at
        + " { frequency "
        + Decimals.text(lowestMegahertz + 0.0125 * at, 4, 4)
        + " MHz }\n";
  }

  private static String pager(int at, String address) {
    return "pager P" + at + " { " + address + " }";
  }

  private static String stack(int at, IntStream pagers) {
    return pagers
        .distinct()
        .limit(3)
        .mapToObj(pager -> "P" + pager)
        .collect(Collectors.joining(", ", "stack S" + at + " { ", " }"));
  }

  /** Each block has 90 codes whose two tones differ. */
  private static String general(int at) {
    int tens = at % 90 / 9;
    return "two-tone General " + (1 + at / 90) + tens + (tens + 1 + at % 9) % 10;
  }

  private static String numeric(int address) {
    return "pocsag " + address + " function 1 numeric";
  }

  private static String tones(double first, double second) {
    return "two-tone " + Decimals.text(first, 1, 1) + " Hz " + Decimals.text(second, 1, 1) + " Hz";
  }

  private static String names(String stem, int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(at -> stem + at)
        .collect(Collectors.joining(", "));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
