package org.tslin.internal.charts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tslin.Verdict;
import org.tslin.diagnosis.Assessment;
import org.tslin.internal.formats.Build;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.formats.Json;
import org.tslin.internal.formats.Style;

/** The report's page: what is added to it, then how to repeat it. It loads nothing from outside. */
public final class Page {
  private final StringBuilder body = new StringBuilder();
  private final List<Fields> charts = new ArrayList<>();
  private final String title;

  public Page(String title) {
    this.title = Style.html().escape(title);
  }

  public void tables(Document tables) {
    body.append(tables.render(Style.html()));
  }

  /** Adds a document that is shown on a click. */
  public void folded(String summary, Document tables) {
    body.append("<details><summary>").append(Style.html().escape(summary)).append("</summary>\n");
    tables(tables);
    body.append("</details>\n");
  }

  public void inputNotes(List<String> notes) {
    notes.forEach(note -> note("Input: " + note + "."));
  }

  /** Lists the tests that the verdict joins. */
  public void members(Assessment verdict) {
    if (verdict.members().isEmpty()) {
      return;
    }
    heading("The verdict's tests");
    // Under one average, each part's p-value is its own, and the whole's is the verdict's.
    boolean adjusts =
        verdict.members().stream().anyMatch(member -> member.adjustedP() != member.p());
    note(
        verdict.members().get(0).statistic().equals("average")
            ? "The first row averages the evidence for every kind, and its p-value is the"
                + " verdict's. The others say which kinds show."
            : "The adjusted p-value allows for all of them, and the least is the verdict's.");
    Style html = Style.html();
    body.append(
        "<div class=\"table\"><table><thead><tr><th>test</th><th>looks for</th><th>calibration</th>"
            + "<th class=\"number\">lags</th><th class=\"number\">p</th>"
            + (adjusts ? "<th class=\"number\">adjusted p</th>" : "")
            + "</tr></thead><tbody>\n");
    for (Verdict.Member member : verdict.members()) {
      body.append(member.adjustedP() <= verdict.alpha() ? "<tr class=\"found\">" : "<tr>")
          .append("<td>" + html.escape(plainName(member)))
          .append("</td><td>" + member.departure().label())
          .append("</td><td>" + html.escape(member.calibration()))
          .append("</td><td class=\"number\">" + Objects.toString(member.lags(), ""))
          .append("</td><td class=\"number\">" + Digits.p(member.p()))
          .append(
              (adjusts ? "</td><td class=\"number\">" + Digits.p(member.adjustedP()) : "")
                  + "</td></tr>\n");
    }
    body.append("</tbody></table></div>\n");
  }

  private static String plainName(Verdict.Member member) {
    return member.statistic().equals("average")
        ? "all the evidence"
        : member.statistic().startsWith("average(")
            ? "the evidence for one kind"
            : member.statistic();
  }

  void heading(String text) {
    body.append("<h2>").append(Style.html().escape(text)).append("</h2>\n");
  }

  void paragraph(String text) {
    body.append("<p>").append(Style.html().escape(text)).append("</p>\n");
  }

  void note(String text) {
    body.append("<p class=\"note\">").append(Style.html().escape(text)).append("</p>\n");
  }

  /** Adds HTML whose text is already escaped. */
  void markup(String html) {
    body.append(html);
  }

  /** Adds a part that is shown, and drawn, only when a link leads to it. */
  void panel(String id, String name, Page part) {
    body.append("<section id=\"" + id + "\"><a href=\"#overview\">Back to the overview</a>");
    heading(name);
    body.append(part.body).append("</section>\n");
    charts.addAll(part.charts);
  }

  void section(String heading, String explanation, List<Chart> figures) {
    if (figures.isEmpty()) {
      return;
    }
    heading(heading);
    note(explanation);
    body.append("<div class=\"figures\">\n");
    for (Chart chart : figures) {
      body.append(chart.wide ? "<figure class=\"wide\">" : "<figure>")
          .append("<figcaption><span>")
          .append(Style.html().escape(chart.caption))
          .append(
              "</span><button type=\"button\">Save SVG</button></figcaption><div"
                  + " class=\"chart\"></div></figure>\n");
      charts.add(
          chart.data.put("caption", Document.oneLine(chart.caption)).put("wide", chart.wide));
    }
    body.append("</div>\n");
  }

  /** Returns the data of its charts, which R and Python draw too. */
  public List<Fields> charts() {
    return charts;
  }

  public void write(Writer out, Optional<String> command, long seed) throws IOException {
    StringWriter data = new StringWriter();
    Json.write(charts, data, false);
    out.write(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
            + " content=\"width=device-width, initial-scale=1\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
            + " 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:\">\n"
            + "<link rel=\"icon\" href=\"data:,\"><title>"
            + title
            + "</title>\n<style>\n"
            + resource("report.css")
            + "</style></head>\n<body>\n<h1>"
            + title
            + "</h1>\n"
            + body
            + "<h2>To repeat this</h2>\n"
            + command.map(call -> "<pre>" + Style.html().escape(call) + "</pre>\n").orElse("")
            + "<p>Seed "
            + seed
            + ", tslin "
            + Build.property("version")
            + ".</p>\n");
    if (!charts.isEmpty()) {
      // Escaping every < keeps a name from closing the script.
      out.write(
          "<script type=\"application/json\" id=\"charts\">"
              + data.toString().replace("<", "\\u003c")
              + "</script>\n<script>"
              + resource(
                  "/META-INF/resources/webjars/echarts/"
                      + Build.property("echarts")
                      + "/dist/echarts.min.js")
              + "</script>\n<script>\n"
              + resource("report.js")
              + "</script>\n");
    }
    out.write("</body></html>\n");
  }

  /** On the module path only the class loader looks into other jars. */
  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            name.startsWith("/")
                ? Page.class.getClassLoader().getResourceAsStream(name.substring(1))
                : Page.class.getResourceAsStream(name),
            name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
