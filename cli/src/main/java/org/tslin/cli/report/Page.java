package org.tslin.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tslin.cli.output.Build;
import org.tslin.cli.output.Document;
import org.tslin.cli.output.Fields;
import org.tslin.cli.output.Json;
import org.tslin.cli.output.Style;

/** The report's page: tables, then charts, then how to repeat it. It loads nothing from outside. */
public final class Page {
  private final StringBuilder body = new StringBuilder();
  private final List<Fields> charts = new ArrayList<>();
  private final String title;

  public Page(String title, Document tables, List<String> notes) {
    this.title = Style.html().escape(title);
    body.append("<h1>").append(this.title).append("</h1>\n").append(tables.render(Style.html()));
    notes.forEach(
        note ->
            body.append("<p class=\"note\">Input: ")
                .append(Style.html().escape(note))
                .append(".</p>\n"));
  }

  void section(String heading, String explanation, List<Chart> figures) {
    if (figures.isEmpty()) {
      return;
    }
    body.append("<h2>")
        .append(Style.html().escape(heading))
        .append("</h2>\n<p class=\"note\">")
        .append(Style.html().escape(explanation))
        .append("</p>\n<div class=\"figures\">\n");
    for (Chart chart : figures) {
      body.append(chart.wide ? "<figure class=\"wide\">" : "<figure>")
          .append("<figcaption><span>")
          .append(Style.html().escape(chart.caption))
          .append(
              "</span><button type=\"button\">Save SVG</button></figcaption><div"
                  + " class=\"chart\"></div></figure>\n");
      charts.add(chart.data);
    }
    body.append("</div>\n");
  }

  public void write(Writer out, String command, long seed, String version) throws IOException {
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
            + "</style></head>\n<body>\n"
            + body
            + "<h2>To repeat this</h2>\n<pre>"
            + Style.html().escape(command)
            + "</pre>\n<p>Seed "
            + seed
            + ", "
            + Style.html().escape(version)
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

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
