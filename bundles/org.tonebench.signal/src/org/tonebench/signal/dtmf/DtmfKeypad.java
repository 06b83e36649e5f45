package org.tonebench.signal.dtmf;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tonebench.signal.Frequency;

/** The frequencies of the four rows and the four columns of a DTMF keypad. */
public record DtmfKeypad(List<Frequency> rows, List<Frequency> columns) {
  /** The keys, row by row. */
  public static final String KEYS = "123A456B789C*0#D";

  public static final DtmfKeypad STANDARD = of(697, 770, 852, 941, 1209, 1336, 1477, 1633);

  public DtmfKeypad {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
  }

  /** From the rows' four frequencies and then the columns', in hertz. */
  public static DtmfKeypad of(double... hertz) {
    List<Frequency> tones = DoubleStream.of(hertz).mapToObj(Frequency::new).toList();
    return new DtmfKeypad(tones.subList(0, 4), tones.subList(4, 8));
  }

  /** The low tone and the high tone of a key. */
  public List<Frequency> tones(char key) {
    int place = KEYS.indexOf(key);
    return List.of(rows.get(place / 4), columns.get(place % 4));
  }
}
