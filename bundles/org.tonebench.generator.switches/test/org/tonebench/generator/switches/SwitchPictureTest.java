package org.tonebench.generator.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.tonebench.generator.DipSwitchBank;
import org.tonebench.generator.DipSwitchBank.DipSwitchField;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The picture of a bank that no shipped make has. */
class SwitchPictureTest {
  private record SampleBank(String positions, int packageSize, List<DipSwitchField> fields)
      implements DipSwitchBank {}

  private record SampleField(
      String name, String label, List<Integer> switches, String positions, String meaning)
      implements DipSwitchField {}

  @Test
  void aPartlyFilledHousingIsDrawnWithinThePicture()
      throws IOException, SAXException, ParserConfigurationException {
    var field = new SampleField("LV", "Level & tilt", List.of(2, 3), "BA", "< 3 dB");
    String svg = SwitchPicture.svg(new SampleBank("ABAABBAAAB", 8, List.of(field)));
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));

    assertThat(elements(picture, "text").stream().map(Element::getTextContent))
        .contains("SW1", "SW2", "10", "2-3", "Level & tilt: < 3 dB")
        .doesNotContain("SW3", "11");
    int width = number(picture.getDocumentElement(), "width");
    assertThat(elements(picture, "rect"))
        .allMatch(box -> number(box, "x") + number(box, "width") <= width);
    List<Integer> sliderTops =
        elements(picture, "rect").stream()
            .skip(1)
            .filter(box -> box.getAttribute("fill").equals("#ffffff"))
            .map(box -> number(box, "y"))
            .toList();
    assertThat(sliderTops.stream().map(top -> top > sliderTops.get(0) ? "B" : "A"))
        .containsExactly("ABAABBAAAB".split(""));
  }

  private static List<Element> elements(Document picture, String tag) {
    NodeList nodes = picture.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }
}
