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
}
