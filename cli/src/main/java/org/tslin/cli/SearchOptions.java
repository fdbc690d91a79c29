package org.tslin.cli;

import java.util.ArrayList;
import java.util.List;
import org.tslin.Analysis;
import org.tslin.Effort;
import picocli.CommandLine.Option;

/** Which parts a search tries, and how hard. */
final class SearchOptions {
  @Option(
      names = "--families",
      paramLabel = "LIST",
      order = 29,
      description =
          "The only families that a search tries beyond the linear models (default: all).")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--without",
      paramLabel = "LIST",
      order = 29,
      description = "Terms and families to switch off in the search and the checks.")
  List<String> without = new ArrayList<>();

  @Option(
      names = "--effort",
      paramLabel = "NAME",
      order = 29,
      description =
          "quick, normal (default) or thorough: how hard a diagnosis seeks the kind. It never moves"
              + " the verdict.")
  Effort effort = Effort.NORMAL;

  Analysis applied(Analysis start) {
    Analysis analysis =
        start
            .withEffort(effort)
            .withoutSearchParts(Lists.items("without", without).toArray(String[]::new));
    return families.isEmpty()
        ? analysis
        : analysis.withFamilies(Lists.items("families", families).toArray(String[]::new));
  }
}
