package org.tonebench.devices.console;

import java.util.List;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.text.SourceSyntax;

/** A Runtime encoder's part of the installation sheet. */
final class RuntimeSheet {
  private RuntimeSheet() {}

  static List<SheetSection> of(String name, PanelDesign design) {
    String command = "java -jar encoder.jar --encoder " + SourceSyntax.name(name);
    return List.of(
        SheetSection.forInstaller(
            "Setting up",
            new SheetBlock.Paragraph(
                "Copy encoder.jar to a computer that has Java 17 or later. The jar holds the"
                    + " settings below and "
                    + EnglishText.count(design.panel().buttons().size(), "button")
                    + ", so nothing is entered by hand. To change any of them, change the system"
                    + " and generate again."),
            PanelSheet.settings(design.memory())),
        PanelSheet.operating(design.panel(), "Run: " + command + " NAME --play"));
  }
}
