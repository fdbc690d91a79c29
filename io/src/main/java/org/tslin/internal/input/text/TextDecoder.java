package org.tslin.internal.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;

/** Turns a file's bytes into text, by its byte-order mark or else by what decodes. */
public final class TextDecoder {

  private TextDecoder() {}

  public static String decode(byte[] bytes, @Nullable String asked, List<Message> notes) {
    Charset charset = charset(bytes, asked);
    String text = new String(bytes, charset);
    if (text.indexOf(0xfffd) >= 0
        && asked == null
        && charset.equals(UTF_8)
        && !text.startsWith("\ufeff")) {
      text = new String(bytes, Charset.forName("windows-1252"));
      notes.add(
          Message.of(
              "the file is not UTF-8 and was read as windows-1252; if its names look wrong, give ",
              Message.option("encoding")));
    }
    int end = text.length();
    // DOS and some loggers pad the end of a file.
    while (end > 0 && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
      end--;
    }
    text = text.substring(text.startsWith("\ufeff") ? 1 : 0, end);
    int control = firstControl(text);
    if (control >= 0) {
      throw new InputException(
          "line "
              + text.substring(0, control + 1).lines().count()
              + " holds a NUL or another control character, so the file is damaged or is not text;"
              + " save it as CSV or xlsx");
    }
    return text;
  }

  /** Tabs, line ends and the escape of a colour code are text. */
  private static int firstControl(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' && (c < '\t' || c > '\r') && c != 0x1b) {
        return i;
      }
    }
    return -1;
  }

  public static Charset charset(byte[] start, @Nullable String asked) {
    return asked != null ? named(asked) : unicode(start);
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "unknown encoding " + Cells.quote(name) + "; give one such as windows-1251 or Shift_JIS");
    }
  }

  /** Digits in UTF-16 have a zero byte on one side. */
  private static Charset unicode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    int count = Math.min(2000, bytes.length);
    int[] zeros = new int[2];
    for (int i = 0; i < count; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (4 * Math.abs(zeros[0] - zeros[1]) < count || count == 0) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
