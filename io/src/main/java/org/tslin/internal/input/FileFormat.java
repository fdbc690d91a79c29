package org.tslin.internal.input;

import java.util.HexFormat;

/** What the first bytes of a file say that it is. */
enum FileFormat {
  TEXT,
  GZIP,
  ZIP,
  XLS,
  PARQUET,
  OTHER_ARCHIVE;

  /** The mark of tar, "ustar", is the furthest in. */
  static final int MAGIC_LENGTH = 262;

  static FileFormat of(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(MAGIC_LENGTH, start.length));
    if (hex.startsWith("1f8b")) {
      return GZIP;
    }
    if (hex.startsWith("504b0304") || hex.startsWith("504b0506")) {
      return ZIP;
    }
    if (hex.startsWith("d0cf11e0")) {
      return XLS;
    }
    // "PAR1" could head a column of text; the Thrift field that follows it could not.
    if (hex.startsWith("5041523115")) {
      return PARQUET;
    }
    boolean tar = hex.startsWith("007573746172", 2 * 256);
    return tar || hex.matches("(425a683.314159265359|fd377a585a00|28b52ffd|377abcaf271c).*")
        ? OTHER_ARCHIVE
        : TEXT;
  }
}
