package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.tslin.Adjustment;
import org.tslin.CheckResult;
import org.tslin.Departure;
import org.tslin.Verdict;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Finding;
import org.tslin.diagnosis.Form;
import org.tslin.diagnosis.Lead;
import org.tslin.diagnosis.Step;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.text.Names;

/** A verdict as text, which leads with its sentences, and as JSON. */
record VerdictView(Assessment verdict, Shown series) {
  private static final int MOST_LEADS = 8;

  void addTo(Document document) {
    document.heading("Verdict: " + verdict.summary());
    if (verdict.p() == null) {
      series.addNext(document, "Next: ");
      return;
    }
    int count = verdict.members().size();
    String battery = verdict.battery() == null ? "" : " (the battery " + verdict.battery() + ")";
    String method =
        verdict.method().equals(Adjustment.SIMES.label())
            ? "Simes' rule"
            : "the " + verdict.method() + " method";
    document.paragraph(
        (verdict.needsTransform() ? "As the series stands, p = " : "Overall p = ")
            + Digits.p(verdict.p())
            + " at level "
            + Digits.percent(verdict.alpha())
            + ". "
            + (count == 1
                ? "It is the "
                    + verdict.members().get(0).calibration()
                    + " p-value of "
                    + verdict.members().get(0).statistic()
                : verdict.members().get(0).statistic().equals("average")
                    ? "It averages the evidence for many kinds of nonlinearity" + battery
                    : "It joins "
                        + count
                        + " tests"
                        + battery
                        + " and allows for their number, by "
                        + method)
            + ".");
    List<Finding> findings = verdict.findings();
    if (findings.size() > 1 || verdict.rejected()) {
      document.table(
          List.of("looked for", "found", "where", "adjusted p"),
          findings.stream().map(this::line).toList(),
          3);
    }
    List<Lead> leads = verdict.leads();
    document.table(
        List.of("leader", "follower", "in the", "by", "lag", "adjusted p"),
        leads.stream()
            .limit(MOST_LEADS)
            .map(
                lead ->
                    List.of(
                        lead.leader(),
                        lead.follower(),
                        lead.moment(),
                        lead.departure().label(),
                        String.valueOf(lead.lag()),
                        Digits.p(lead.adjustedP())))
            .toList(),
        4);
    if (leads.size() > MOST_LEADS) {
      document.paragraph(
          "These are the strongest of " + leads.size() + " leads; the JSON has them all.");
    }
    forms(verdict, Departure.values().length).forEach(document::paragraph);
    verdict.notes().forEach(document::paragraph);
    series.addNext(document, "Next: ");
  }

  private List<String> line(Finding finding) {

    String found =
        switch (finding.status()) {
          case "found" ->
              verdict.firm() ? "yes" : verdict.needsTransform() ? "as it stands" : "not firmly";
          case "not-found" -> "no";
          default -> finding.status().replace('-', ' ');
        };
    return List.of(
        finding.departure().label(), found, finding.where(), Digits.p(finding.adjustedP()));
  }

  Fields fields() {
    return new Fields()
        .put("p", verdict.p())
        .put("method", verdict.method())
        .put(
            "members",
            verdict.members().stream()
                .map(member -> Names.atLags(member.statistic(), member.lags()))
                .toList())
        .put("battery", verdict.battery())
        .put("rejected", verdict.rejected())
        .put("firm", verdict.firm())
        .put("summary", verdict.summary())
        .put("findings", verdict.found().stream().map(Names::label).toList())
        .put("checks", verdict.checks().stream().map(VerdictView::fields).toList())
        .put("departures", verdict.findings().stream().map(VerdictView::fields).toList())
        .put("leads", verdict.leads().stream().map(VerdictView::fields).toList())
        .put("notes", verdict.notes())
        .put("advice", verdict.next().map(Step::sentence).stream().toList())
        .put("next", series.verdict() == null ? null : series.spelt(verdict.next()))
        .put("step", verdict.next().map(VerdictView::fields).orElse(null))
        .put("needsTransform", verdict.needsTransform())
        .put("tests", verdict.members().stream().map(VerdictView::fields).toList());
  }

  private static Fields fields(CheckResult check) {
    return new Fields()
        .put("kind", check.kind())
        .put("description", check.description())
        .put("rows", check.rows())
        .put("dates", check.dates())
        .put("p", check.p().isPresent() ? Double.valueOf(check.p().getAsDouble()) : null);
  }

  private static Fields fields(Lead lead) {
    return new Fields()
        .put("leader", lead.leader())
        .put("follower", lead.follower())
        .put("moment", lead.moment())
        .put("departure", Names.label(lead.departure()))
        .put("lag", lead.lag())
        .put("adjustedP", lead.adjustedP());
  }

  private static Fields fields(Form form) {
    return new Fields()
        .put("description", form.description())
        .put("shape", form.shape())
        .put("variable", form.variable())
        .put("lag", form.lag())
        .put("slopeOf", form.slopeOf())
        .put("slopeLag", form.slopeLag())
        .put("threshold", form.threshold())
        .put("memory", form.memory())
        .put("support", form.support())
        .put("explained", form.explained());
  }

  static List<String> forms(Assessment verdict, int most) {
    List<String> sentences = new ArrayList<>();
    boolean thresholds = false;
    for (Departure departure : verdict.found().stream().limit(most).toList()) {
      for (Form form :
          verdict.findings().stream()
              .filter(finding -> finding.departure() == departure)
              .flatMap(finding -> finding.form().stream())
              .toList()) {
        boolean ofMean =
            departure == Departure.NONLINEAR_MEAN || departure == Departure.AUTOCORRELATION;
        thresholds |= form.threshold() != null;
        sentences.add(
            "The likeliest form of the "
                + (departure == Departure.ASYMMETRY
                    ? "asymmetry in the variance"
                    : departure.label())
                + ": "
                + form.description()
                + ". That explains "
                + Math.max(1, Math.round(100 * form.explained()))
                + "% of the variation in "
                + (ofMean ? "the residuals." : "the size of the residuals."));
      }
    }
    if (thresholds) {
      sentences.add(
          "A threshold is on the scale of the tested series, after any logs or differences.");
    }
    return sentences.isEmpty() ? sentences : List.of(String.join(" ", sentences));
  }

  static Fields fields(Finding finding) {
    return new Fields()
        .put("departure", Names.label(finding.departure()))
        .put("status", finding.status())
        .put("adjustedP", finding.adjustedP())
        .put("statistic", finding.statistic())
        .put("lag", finding.lag() == 0 ? null : Integer.valueOf(finding.lag()))
        .put("reach", finding.reach() == 0 ? null : Integer.valueOf(finding.reach()))
        .put("where", finding.where())
        .put("form", finding.form().map(VerdictView::fields).orElse(null));
  }

  private static Fields fields(Verdict.Member member) {
    return new Fields()
        .put("statistic", member.statistic())
        .put("lags", member.lags())
        .put("calibration", member.calibration())
        .put("departure", Names.label(member.departure()))
        .put("p", member.p())
        .put("adjustedP", member.adjustedP());
  }

  static Fields fields(Step step) {
    return new Fields()
        .put("kind", step.kind())
        .put("command", step.command())
        .put("options", step.options());
  }
}
