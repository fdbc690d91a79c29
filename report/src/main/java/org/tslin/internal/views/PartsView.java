package org.tslin.internal.views;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tslin.Calibrator;
import org.tslin.Check;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Part;
import org.tslin.Registry;
import org.tslin.Statistic;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchTerm;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/** The output of {@code list}. */
public final class PartsView implements View {
  private static final int WIDTH = 74;
  private static final int MOST_LINES = 4;

  private final Map<String, List<Part>> parts = new LinkedHashMap<>();

  /** Shows one kind of part, or all with the long list of processes last. */
  public PartsView(Registry registry, @Nullable String kind) {
    parts.put("models", registry.parts(NullModel.class));
    parts.put("statistics", registry.parts(Statistic.class));
    parts.put("calibrators", registry.parts(Calibrator.class));
    parts.put("checks", registry.parts(Check.class));
    parts.put("terms", registry.parts(SearchTerm.class));
    parts.put("families", registry.parts(ModelFamily.class));
    parts.put("noises", registry.parts(Noise.class));
    parts.put("processes", registry.parts(DataProcess.class));
    if (kind != null) {
      if (!parts.containsKey(kind)) {
        throw InputException.unknown("kind", kind, parts.keySet());
      }
      parts.keySet().retainAll(List.of(kind));
    }
  }

  @Override
  public Document document() {
    Document document = new Document();
    parts.forEach(
        (kind, all) ->
            document.heading(kind).table(List.of("name", "what it is", "options"), lines(all), 3));
    return document;
  }

  /** Parts with one description, such as the 36 qRS, share a line. */
  private static List<List<String>> lines(List<Part> all) {
    return all.stream()
        .collect(
            Collectors.groupingBy(
                part -> part.options().isEmpty() ? part.name() : part.description(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            same ->
                List.of(
                    same.size() > 4
                        ? same.get(0).name()
                            + ", "
                            + same.get(1).name()
                            + " .. "
                            + same.get(same.size() - 1).name()
                        : same.stream().map(Part::name).collect(Collectors.joining(", ")),
                    same.get(0).description(),
                    same.get(0).options()))
        .toList();
  }

  @Override
  public void text(Writer out) throws IOException {
    if (parts.size() > 1) {
      overview(out);
      return;
    }
    for (Map.Entry<String, List<Part>> kind : parts.entrySet()) {
      out.write(kind.getKey() + "\n");
      for (List<String> line : lines(kind.getValue())) {
        out.write(
            String.format(Locale.ROOT, "  %-24s %s\n", line.get(0), line.get(1))
                + (line.get(2).isEmpty() ? "" : " ".repeat(29) + "(" + line.get(2) + ")\n"));
      }
      out.write("\n");
    }
    out.write(
        "Write a part as name or name(1,1,key=value). Of several choices the first is the"
            + " default.\n");
    if (!parts.containsKey("processes")) {
      return;
    }
    out.write(
        "In a process x1 is x[t-1], e is the noise, u = sqrt(h) e, v is standard normal and G"
            + " is logistic.\n"
            + "Add terms to any process, as in M7+pattern(period=4); sizes are in its standard"
            + " deviations.\n");
  }

  /** The names of each kind, as many as fit a few lines. Those of plug-ins come first. */
  private void overview(Writer out) throws IOException {
    for (Map.Entry<String, List<Part>> kind : parts.entrySet()) {
      List<String> names =
          lines(kind.getValue().stream().sorted(Comparator.comparing(PartsView::own)).toList())
              .stream()
              .map(line -> line.get(0))
              .toList();
      StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%-12s", kind.getKey()));
      int shown = 0;
      for (int row = 1; shown < names.size() && !kind.getKey().equals("processes"); shown++) {
        if (line.length() + names.get(shown).length() > WIDTH) {
          if (++row > MOST_LINES) {
            break;
          }
          out.write(line + "\n");
          line = new StringBuilder(" ".repeat(12));
        }
        line.append(' ').append(names.get(shown)).append(shown + 1 < names.size() ? "," : "");
      }
      out.write(
          line
              + (shown == names.size()
                  ? ""
                  : shown == 0
                      ? " " + names.size() + " to simulate, those of the papers among them"
                      : " ...")
              + "\n");
    }
    out.write("\nName a kind, as in `list models`, to see all its parts and their options.\n");
  }

  /** A jar that is given to {@code --plugin} has a class loader of its own. */
  private static boolean own(Part part) {
    return part.factory().getClass().getClassLoader() == PartsView.class.getClassLoader();
  }

  @Override
  public Fields json() {
    Fields json = Fields.result();
    parts.forEach((kind, all) -> json.put(kind, all.stream().map(PartsView::fields).toList()));
    return json;
  }

  @Override
  public List<Fields> rows() {
    return parts.entrySet().stream()
        .flatMap(
            kind ->
                kind.getValue().stream()
                    .map(part -> new Fields().put("kind", kind.getKey()).putAll(fields(part))))
        .toList();
  }

  private static Fields fields(Part part) {
    return new Fields()
        .put("name", part.name())
        .put("options", part.options())
        .put("description", part.description());
  }
}
