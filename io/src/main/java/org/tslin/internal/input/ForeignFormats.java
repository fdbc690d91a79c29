package org.tslin.internal.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.tslin.InputException;

/** Formats that are known by their first bytes and not read. */
final class ForeignFormats {
  private record Known(String start, String name, String remedy) {}

  private static final String PANDAS = "load it with pandas, and write it with to_csv";
  private static final List<Known> KNOWN =
      List.of(
          new Known(
              "<stata_dta>|[n-s][\\x01\\x02]\\x01\\x00",
              "a Stata data set",
              "in Stata, use export delimited"),
          new Known("\\$FL[23]@", "an SPSS data set", "in SPSS, save it as CSV"),
          new Known(
              "\\x00{12}\\xc2\\xea\\x81|HEADER RECORD\\*{7}",
              "a SAS data set", "in SAS, use proc export"),
          new Known(
              "RD[XA][23]\\n|X\\n\\x00\\x00\\x00",
              "an R data file",
              "in R, load it and use write.csv, or use the package tslin"),
          new Known("ARROW1\\x00|FEA1", "an Arrow or Feather file", PANDAS),
          new Known("\\x89HDF\\r\\n", "an HDF5 file", PANDAS),
          new Known("\\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"),
          new Known("MATLAB \\d\\.\\d MAT-file", "a MATLAB file", "in MATLAB, use writetable"),
          new Known("SQLite format 3\\x00", "an SQLite database", "export the table as CSV"),
          new Known("%PDF-\\d", "a PDF document", "copy its table into a CSV file"),
          new Known(
              "(?i)([#%][^\\n]*\\n|\\s)*+@relation ",
              "a Monash .tsf or an ARFF file", "write its series as the columns of a CSV file"));
  private static final int LOOKED_AT = 4096;

  private ForeignFormats() {}

  static void refuse(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, LOOKED_AT), StandardCharsets.ISO_8859_1);
    for (Known known : KNOWN) {
      if (Pattern.compile(known.start).matcher(start).lookingAt()) {
        throw new InputException(
            "the file is " + known.name + ", which is not read; " + known.remedy);
      }
    }
  }
}
