package org.tslin.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Verdict;
import org.tslin.internal.engine.Access;
import org.tslin.study.StudyRow;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.tslin");

  /** Core's packages. Each may use only those before it. */
  private static final List<String> CORE =
      List.of(
          "org.tslin",
          "org.tslin.internal.text",
          "org.tslin.internal.calendar",
          "org.tslin.internal.numerics",
          "org.tslin.internal.dependence",
          "org.tslin.internal.series",
          "org.tslin.internal.laws",
          "org.tslin.internal.sample",
          "org.tslin.internal.scores",
          "org.tslin.internal.dictionary",
          "org.tslin.internal.checks",
          "org.tslin.statistics",
          "org.tslin.internal.engine",
          "org.tslin.internal.verdict",
          "org.tslin.internal.comparison");

  private static final List<String> MODELS =
      List.of(
          "org.tslin.models",
          "org.tslin.internal.optimiser",
          "org.tslin.internal.fitting",
          "org.tslin.internal.means",
          "org.tslin.internal.regimes",
          "org.tslin.internal.vectors",
          "org.tslin.internal.variances",
          "org.tslin.internal.densities",
          "org.tslin.internal.defaults",
          "org.tslin.internal.whole",
          "org.tslin.internal.wider",
          "org.tslin.internal.switching",
          "org.tslin.internal.search",
          "org.tslin.internal.terms",
          "org.tslin.internal.families",
          "org.tslin.internal.released");

  /** The released factories and wrappers, which must reach the code behind them. */
  private static final Set<String> FRONTS =
      Set.of(
          "Adjustment",
          "Allowance",
          "Check",
          "Analysis",
          "Asymptotic",
          "Calibration",
          "Calibrator",
          "Comparison",
          "ComparisonResult",
          "CoreModule",
          "Dates",
          "Derivatives",
          "EngineAccess",
          "Execution",
          "Law",
          "Memo",
          "InputException",
          "Reading",
          "Registry",
          "Released",
          "Resampler",
          "Result",
          "Sample",
          "Spec",
          "TimeSeries",
          "Verdict");

  @Test
  void corePackagesKeepTheirOrder() {
    Set<String> againstTheOrder = new TreeSet<>();
    for (JavaClass origin : CLASSES) {
      int rank = CORE.indexOf(origin.getPackageName());
      if (rank >= 0
          && origin.getDirectDependenciesFromSelf().stream()
              .anyMatch(use -> CORE.indexOf(use.getTargetClass().getPackageName()) > rank)) {
        againstTheOrder.add(origin.getName().replaceAll("^org\\.tslin\\.|\\$.*", ""));
      }
    }
    assertThat(againstTheOrder).containsExactlyInAnyOrderElementsOf(FRONTS);
  }

  @Test
  void noInternalPackagesFormACycle() {
    SlicesRuleDefinition.slices()
        .matching("org.tslin.internal.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void theSearchNamesNoneOfItsParts() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.search", "..internal.inquiry")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.terms", "..internal.families", "..internal.regimes")
        .check(CLASSES);
  }

  @Test
  void fewCallsReachBehindThePublicClasses() {
    assertThat(CLASSES.get(Access.class).getMethod("get").getCallsOfSelf()).hasSizeBetween(1, 20);
  }

  @Test
  void theOptimiserAndTheFittingNameNoModel() {
    noClasses()
        .that()
        .resideInAnyPackage("..optimiser", "..fitting")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.tslin.models", "..means", "..regimes", "..variances", "..densities")
        .check(CLASSES);
  }

  @Test
  void modulesDependDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy(CORE.toArray(String[]::new))
        .layer("models")
        .definedBy(MODELS.toArray(String[]::new))
        .layer("bootstrap")
        .definedBy("org.tslin.bootstrap")
        .layer("bispectrum")
        .definedBy("org.tslin.bispectrum")
        .layer("study")
        .definedBy(
            "org.tslin.study",
            "..internal.papers",
            "..internal.processes",
            "..internal.formulas",
            "..internal.runs")
        .layer("io")
        .definedBy("org.tslin.io", "..internal.input..")
        .layer("diagnosis")
        .definedBy(
            "org.tslin.diagnosis",
            "..internal.stationarity",
            "..internal.inquiry",
            "..internal.forecasts",
            "..internal.evaluation",
            "..internal.signals",
            "..internal.results")
        .layer("report")
        .definedBy(
            "org.tslin.report", "..internal.formats", "..internal.views", "..internal.charts")
        .layer("cli")
        .definedBy("org.tslin.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("models")
        .mayOnlyAccessLayers("core")
        .whereLayer("bootstrap")
        .mayOnlyAccessLayers("core", "models")
        .whereLayer("bispectrum")
        .mayOnlyAccessLayers("core")
        .whereLayer("io")
        .mayOnlyAccessLayers("core")
        .whereLayer("diagnosis")
        .mayOnlyAccessLayers("core", "models", "bootstrap", "bispectrum")
        .whereLayer("report")
        .mayOnlyAccessLayers("core", "models", "bootstrap", "bispectrum", "study", "diagnosis")
        .whereLayer("study")
        .mayOnlyAccessLayers("core", "models", "diagnosis")
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void librariesPrintNothingAndUseNothingOfTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.tslin.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages("org.tslin.cli..", "..internal.input..", "..internal.formats")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "com.fasterxml..",
            "de.siegmar..",
            "org.apache.poi..",
            "org.apache.parquet..",
            "io.airlift..")
        .check(CLASSES);
  }

  @Test
  void guiceStaysAtTheEdge() {
    noClasses()
        .that()
        .haveNameNotMatching(".*(Module|Registry).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(CLASSES);
  }

  @Test
  void theCommandLineUsesOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("org.tslin.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.tslin.internal..")
        .check(CLASSES);
  }

  @Test
  void theReportReadsOnlyPublicResults() {
    noClasses()
        .that()
        .resideInAnyPackage("org.tslin.report", "..formats", "..views", "..charts")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..internal.verdict", "..internal.engine", "..internal.results", "..internal.runs")
        .check(CLASSES);
  }

  @Test
  void thePartsOfModelsDoNotUseTheirPublicPackage() {
    noClasses()
        .that()
        .resideInAnyPackage("..means", "..regimes", "..variances", "..densities")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.tslin.models")
        .check(CLASSES);
  }

  @Test
  void nothingOfOursReadsTheReleasedRecords() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.tslin", "org.tslin.study", "..papers")
        .should()
        .accessClassesThat()
        .belongToAnyOf(Report.class, Result.class, StudyRow.class)
        .orShould()
        .callMethod(Verdict.class, "firm")
        .orShould()
        .callMethod(Verdict.class, "checks")
        .check(CLASSES);
  }

  @Test
  void aNameMeansOneClass() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .doesNotHaveDuplicates();
  }

  /** Those listed read what users type or store, or escape it. None reads a message or a result. */
  @Test
  void regularExpressionsReadOnlyWhatComesFromOutside() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !type.getPackageName().matches(".*\\.(input|formulas)(\\..*)?"))
                .filter(
                    type ->
                        type.getMethodCallsFromSelf().stream()
                            .anyMatch(
                                call ->
                                    call.getTargetOwner().getPackageName().equals("java.util.regex")
                                        || (call.getTargetOwner().isEquivalentTo(String.class)
                                            && Set.of("matches", "replaceAll", "replaceFirst")
                                                .contains(call.getName()))))
                .map(JavaClass::getSimpleName))
        .containsOnly(
            "AnalysisOptions",
            "Main",
            "Subcommand",
            "WholeNumbers",
            "AsciiLocale",
            "CallbackModule",
            "Checkpoint",
            "Counts",
            "Csv",
            "DateSpan",
            "Document",
            "GivenData",
            "Lab",
            "LatexStyle",
            "LatexText",
            "Lists",
            "MarkdownStyle",
            "Markov",
            "ModelsModule",
            "RunValues",
            "OutputFile",
            "Parametric",
            "PluginNotes",
            "Registry",
            "Spec",
            "SpecTerm",
            "Transform");
  }
}
