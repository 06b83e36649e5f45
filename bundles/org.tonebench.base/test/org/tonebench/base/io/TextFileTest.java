package org.tonebench.base.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TextFileTest {
  private static final Charset LEGACY = Charset.forName("windows-1252");

  @Test
  void aPastedLegacyByteLeavesTheOtherAccentsWhole() throws IOException {
    var bytes = new ByteArrayOutputStream();
    bytes.write("Zürich Genève ".getBytes(StandardCharsets.UTF_8));
    bytes.write("Café".getBytes(LEGACY));
    assertThat(TextFile.decode(bytes.toByteArray(), "a").text()).isEqualTo("Zürich Genève Café");
  }

  /** The bytes of ß“ happen to be a UTF-8 sequence. */
  @Test
  void legacyTextIsNotTakenForUtf8ByChance() {
    assertThat(TextFile.decode("„Groß“".getBytes(LEGACY), "a").text()).isEqualTo("„Groß“");
  }

  @Test
  void aReplacementCharacterInSoundUtf8Stays() {
    TextFile file = TextFile.decode("a\uFFFD".getBytes(StandardCharsets.UTF_8), "a");
    assertThat(file.text()).isEqualTo("a\uFFFD");
    assertThat(file.charset()).isEqualTo(StandardCharsets.UTF_8);
  }
}
