package org.tonebench.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.tests.WorkbenchDriver;
import org.tonebench.ui.views.drawing.HotSpot;

@ExtendWith(WorkbenchDriver.class)
class ToneMapViewTest {
  @TempDir Path folder;

  @Test
  void placesTonesOnLogarithmicAxes() throws Exception {
    WorkbenchDriver.open(
        folder.resolve("a.paging"),
        "pager A { two-tone 300 Hz 500 Hz } pager B { two-tone 600 Hz 1000 Hz } pager C { two-tone"
            + " 1200 Hz 2000 Hz tolerance 8 % } pager D { pocsag 1234567 }");
    ViewDriver map = ViewDriver.ofView("tonemap");
    assertEquals(List.of("A", "B", "C"), map.spots().stream().map(HotSpot::name).toList());
    Point a = map.spot("A").centre();
    Point b = map.spot("B").centre();
    Point c = map.spot("C").centre();
    assertTrue(a.x < b.x && a.y > b.y);
    assertEquals(b.x - a.x, c.x - b.x, 4);
    assertEquals(b.y - a.y, c.y - b.y, 4);
    assertEquals(Math.log(1.08 / 0.92) / Math.log(2) * (b.x - a.x), map.spot("C").box().width, 3);
  }

  @Test
  void listsANearMissAsItIsTypedAndZoomsToIt() throws Exception {
    PagingEditor editor = WorkbenchDriver.open(folder.resolve("a.paging"), ViewDriver.COUNTY);
    ViewDriver map = ViewDriver.ofView("tonemap");
    map.click("Chief");
    assertEquals("two-tone MotB 237", WorkbenchDriver.selected(editor));
    WorkbenchDriver.replace(editor, "two-tone MotB 237", "two-tone 413.0 Hz 296.5 Hz");
    assertEquals("0.54 %", map.column(0).get(0));
    assertEquals("Station1, Chief", map.column(1).get(0));
    map.clickRow(0);
    assertTrue(map.spot("Chief").box().intersects(map.spot("Station1").box()));
    assertTrue(map.spots().stream().noneMatch(spot -> spot.name().equals("AllStations")));
  }

  @Test
  void marksAToneOutOfRangeOnItsOwnAddress() throws Exception {
    WorkbenchDriver.open(
        folder.resolve("a.paging"), "pager A { two-tone 600.9 Hz 24650 Hz  long-tone 788.5 Hz }");
    assertEquals(
        List.of(false, true),
        ViewDriver.ofView("tonemap").spots().stream()
            .map(spot -> spot.tip().get().contains("\nerror: "))
            .toList());
  }

  @Test
  void listsWhatTheGroupsOfP25MergeOrLose() throws Exception {
    // 1555.2 and 1598.0 Hz share a wide group in Phase 1 only. The groups begin at 265.6 Hz.
    PagingEditor editor =
        WorkbenchDriver.open(
            folder.resolve("a.paging"),
            """
            channel Fire { frequency 154.430 MHz }
            pager A { two-tone 600.9 Hz 1555.2 Hz }
            pager B { two-tone 600.9 Hz 1598.0 Hz }
            pager C { two-tone 255.0 Hz 900.0 Hz }
            pager D { two-tone 1555.2 Hz 1598.0 Hz }
            """);
    ViewDriver map = ViewDriver.ofView("tonemap");
    assertEquals(List.of("2.8 %"), map.column(0));
    WorkbenchDriver.replace(editor, "MHz", "MHz vocoder p25-phase1");
    assertEquals(List.of("lost", "merged", "one tone", "2.8 %"), map.column(0));
    assertEquals(List.of("C", "A, B", "D", "A, B"), map.column(1));
    assertTrue(map.tip("A").contains("group 42 (1579.25 Hz)"), map.tip("A"));
    map.choose("Groups of P25 Phase 2");
    assertEquals(List.of("lost", "2.8 %"), map.column(0));
  }
}
