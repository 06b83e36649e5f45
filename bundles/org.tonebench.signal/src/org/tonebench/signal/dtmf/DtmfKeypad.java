package org.tonebench.signal.dtmf;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;

/** The frequencies of the four rows and the four columns of a DTMF keypad. */
public record DtmfKeypad(List<Frequency> rows, List<Frequency> columns) {
  /** The keys, row by row. */
  public static final String KEYS = "123A456B789C*0#D";

  public static final DtmfKeypad STANDARD = of(697, 770, 852, 941, 1209, 1336, 1477, 1633);

  /**
   * The tones of Knox key boxes. A standard receiver takes none of them, nor a Knox box any other.
   */
  public static final DtmfKeypad KNOX = of(606, 672, 743, 820, 1052, 1162, 1279, 1430);

  public static final String KNOX_NAME = "Knox";

  public DtmfKeypad {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
  }

  /** From the rows' four frequencies and then the columns', in hertz. */
  public static DtmfKeypad of(double... hertz) {
    List<Frequency> tones = DoubleStream.of(hertz).mapToObj(Frequency::new).toList();
    return new DtmfKeypad(tones.subList(0, 4), tones.subList(4, 8));
  }

  /** The keypad of a series' name, in any letter case. */
  public static DtmfKeypad named(String series) {
    if (!series.equalsIgnoreCase(KNOX_NAME)) {
      throw new Refusal(
          "there is no DTMF series " + series + "; write Knox, or none for the standard tones");
    }
    return KNOX;
  }

  /** Empty for the standard tones, and for a chip's that stand for them. */
  public String seriesName() {
    return rows.equals(KNOX.rows) && columns.equals(KNOX.columns) ? KNOX_NAME : "";
  }

  /** The low tone and the high tone of a key. */
  public List<Frequency> tones(char key) {
    int place = KEYS.indexOf(key);
    return List.of(rows.get(place / 4), columns.get(place % 4));
  }
}
