package org.tonebench.exchange.column;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/** What a column of a pager list can hold, in the order of an exported list's columns. */
public enum ListField {
  NAME(
      "Name",
      "pagername unitname fullname person member membername staff staffname employee firefighter mitglied pager nom nombre firstname forename vorname"),
  LAST_NAME("Last Name", "surname familyname nachname"),
  LABEL("Label", "description alias desc beschreibung bezeichnung"),
  KIND("Kind", ""),
  ADDRESS("Address", "addr adresse"),
  FORMAT("Format", "protocol signalling signaling type"),
  PLAN("Plan", "codeplan toneplan series"),
  CAPCODE("Capcode", "code cap pagercode capcodes capcode1"),
  RIC("RIC", "pocsag rics ric1", "pocsag"),
  ZVEI("ZVEI", "schleife", "five-tone"),
  DTMF("DTMF", "dtmfcode", "dtmf"),
  TONE_A("Tone A", "atone tone1 firsttone 1sttone tona ton1 tonoa freq1 frequency1 f1 a first"),
  TONE_B("Tone B", "btone tone2 secondtone 2ndtone tonb ton2 tonob freq2 frequency2 f2 b second"),
  LONG_TONE("Long Tone", "singletone long"),
  TONES("Tones", "tonepair toneset tone tonesets tonepairs"),
  FUNCTION("Function", "func subric subaddress subadresse unteradresse"),
  BAUD("Baud", "baudrate bitrate"),
  DISPLAY("Display", ""),
  TIMING("Timing", ""),
  A_LENGTH("A Length", lengthsOf("tonea atone tone1 firsttone a")),
  B_LENGTH("B Length", lengthsOf("toneb btone tone2 secondtone b")),
  LONG_LENGTH("Long Length", lengthsOf("longtone singletone long")),
  TOLERANCE("Tolerance", "tonetolerance"),
  TONE_SHARE("Tone Share", ""),
  GAP_SLACK("Gap Slack", ""),
  MODEL("Model", "pagermodel pagertype makemodel makeandmodel device modell geratetyp meldertyp"),
  SERIAL("Serial", "serialnumber serialno serialnr serialnum pagerserial sn seriennummer seriennr"),
  OWNER("Owner", "issuedto assignedto holder carriedby besitzer"),
  NUMBER("Number", "pagernumber pagerno pagerid bleep bleepnumber bleepno callnumber rufnummer"),
  COUNT("Count", "quantity qty pagers numberofpagers noofpagers anzahl"),
  LOCKED("Locked", ""),
  ANALOG("Analog", ""),
  CARRIER_SQUELCH("Carrier Squelch", ""),
  TEAMS(
      "Teams",
      "team groups group teamname groupname tonesetname memberof crew crews gruppe gruppen equipe"),
  TICKS("Ticks", ""),
  GROUP_LABEL("Group Label", ""),
  GROUP_NUMBER("Group Number", ""),
  GROUP_LOCKED("Group Locked", ""),
  MEMBERS("Members", "mitglieder"),
  GAP("Gap", "gaplength"),
  CHANNEL("Channel", "channelname channels kanal"),
  FURTHER_CHANNELS("Further Channels", ""),
  FREQUENCY("Frequency", "freq channelfrequency"),
  GUARD("Guard", "ctcss pl pltone dcs dpl pldpl ctcssdcs"),
  BANDWIDTH("Bandwidth", "bw"),
  VOCODER("Vocoder", ""),
  PATH("Radio Path", ""),
  AGENCY(
      "Agency",
      "agencyname departmentname stationname department dept station unit company organization organisation user callsign who"),
  DEFINITIONS("Definitions", ""),
  TONE_UNIT("Tone Unit", ""),
  IGNORE("Ignore", "");

  private static final Pattern UNITS =
      Pattern.compile("\\(.*\\)|\\[.*]|\\b(in )?m?hz\\b|\\bfreq(uency)?\\b");
  private static final int LONGEST_HEADING = 80;
  private static final Map<String, ListField> BY_SPELLING = new HashMap<>();

  static {
    for (ListField field : values()) {
      field.spellings.forEach(spelling -> BY_SPELLING.put(spelling, field));
    }
  }

  private final String heading;

  /** The likeliest first. */
  private final List<String> spellings;

  private final String format;

  ListField(String heading, String others) {
    this(heading, others, "");
  }

  ListField(String heading, String others, String format) {
    this.format = format;
    this.heading = heading;
    spellings = List.of((key(heading) + " " + others).split(" "));
  }

  private static String lengthsOf(String tones) {
    return Stream.of(tones.split(" "))
        .flatMap(tone -> Stream.of("length", "duration", "time").map(tone::concat))
        .collect(Collectors.joining(" "));
  }

  /** The format of a column whose heading names one, such as RIC. */
  public PagingFormat format() {
    return PagingFormats.named(format);
  }

  /** Whether it holds an address, or a tone of one. */
  public boolean isAddress() {
    return switch (this) {
      case ADDRESS, CAPCODE, RIC, ZVEI, DTMF, TONE_A, TONE_B, LONG_TONE, TONES -> true;
      default -> false;
    };
  }

  /** Whether it holds an address or says more of one, so that each address may have its own. */
  public boolean describesAddress() {
    return switch (this) {
      case FUNCTION, PLAN, BAUD, TIMING, A_LENGTH, B_LENGTH, LONG_LENGTH -> true;
      default -> isAddress();
    };
  }

  /** Whether a list may have several columns of it. */
  boolean isRepeatable() {
    return describesAddress()
        || this == TEAMS
        || this == CHANNEL
        || this == TICKS
        || this == IGNORE;
  }

  /** Whether columns of these fields give a whole address. One of Tone A and Tone B is no list. */
  static boolean makeAddress(Set<ListField> fields) {
    return fields.stream()
            .anyMatch(field -> field.isAddress() && field != TONE_A && field != TONE_B)
        || fields.contains(TONE_A) && fields.contains(TONE_B);
  }

  public String heading() {
    return heading;
  }

  /** As it is given to {@code --column}: {@code tone-a}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The field that a heading names, whatever its letter case, punctuation and unit. */
  public static Optional<ListField> named(String heading) {
    return Optional.ofNullable(BY_SPELLING.get(spelling(heading)));
  }

  /** Of two headings for this field, the one with the lower rank is meant. */
  int rankOf(String other) {
    return spellings.indexOf(spelling(other));
  }

  /** Letters and digits alone, in lower case. */
  public static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static String spelling(String heading) {
    if (heading.length() > LONGEST_HEADING) {
      return "";
    }
    String plain =
        Normalizer.normalize(heading, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[_\\h\\v]+", " ");
    return Stream.of(
            plain, plain.replaceAll("\\(.*\\)|\\bm?hz\\b", ""), UNITS.matcher(plain).replaceAll(""))
        .map(ListField::key)
        .filter(BY_SPELLING::containsKey)
        .findFirst()
        .orElse("");
  }
}
