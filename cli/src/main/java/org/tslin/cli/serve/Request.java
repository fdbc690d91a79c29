package org.tslin.cli.serve;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TslinModule;
import org.tslin.cli.output.Document;
import org.tslin.cli.output.Fields;
import org.tslin.cli.output.Style;
import org.tslin.cli.output.View;
import org.tslin.internal.input.series.GivenColumns;
import org.tslin.internal.text.Names;

/** One request, and the reply that it gathers. */
public final class Request {
  private static final List<String> COMMANDS =
      List.of("test", "fit", "compare", "read", "simulate", "study", "list");

  /** The fields that hold users' names. */
  private static final Set<String> NAMES =
      Set.of("name", "series", "parameter", "leader", "follower");

  public final List<String> arguments;
  public final @Nullable GivenColumns data;
  private final CallbackModule callbacks;
  private final @Nullable Dialect dialect;
  private @Nullable View view;

  public Request(String line, Channel channel) {
    Node request = Node.parse("request", line);
    arguments = request.get("arguments").texts();
    if (arguments.isEmpty() || !COMMANDS.contains(arguments.get(0))) {
      throw new InputException(
          "request.arguments must start with one of " + String.join(", ", COMMANDS));
    }
    Node given = request.get("data");
    data =
        given.absent()
            ? null
            : new GivenColumns(
                columns(given.get("series")),
                columns(given.get("regressors")),
                given.get("dates").texts());
    callbacks = new CallbackModule(request.get("statistics").items(), channel);
    Node language = request.get("language");
    dialect =
        language.absent()
            ? null
            : Arrays.stream(Dialect.values())
                .filter(known -> Names.label(known).equals(language.text()))
                .findFirst()
                .orElseThrow(
                    () -> Names.unknown("language", language.text(), List.of("r", "python")));
  }

  private static List<GivenColumns.Column> columns(Node list) {
    return list.items().stream()
        .map(
            column ->
                new GivenColumns.Column(
                    column.get("name").text(),
                    column.get("values").items().stream().mapToDouble(Node::number).toArray()))
        .toList();
  }

  /** Returns the modules with the caller's own parts. */
  public List<TslinModule> modules() {
    return callbacks.isEmpty() ? List.of() : List.of(callbacks);
  }

  public void answer(View result) {
    view = result;
  }

  /** Takes the command's exit status, and what it printed on standard error. */
  public Fields reply(int status, List<String> printed) {
    String failure = callbacks.failure();
    if (failure != null) {
      return new Fields().put("error", failure).put("status", 2);
    }
    if (status != 0 || view == null) {
      List<String> errors = after("tslin: ", printed);
      return new Fields()
          .put("error", errors.isEmpty() ? "the request has no result" : String.join("; ", errors))
          .put("status", status == 0 ? 2 : status);
    }
    Document document = view.document().reworded(this::reword);
    return new Fields()
        .put("result", view.json().reworded(this::reword, NAMES))
        .put("rows", view.rows().stream().map(row -> row.reworded(this::reword, NAMES)).toList())
        .put("text", document.render(Style.text()))
        .put("html", document.render(Style.html()))
        .put("notes", after("note: ", printed))
        .put(
            "warnings",
            Stream.concat(
                    after("warning: ", printed).stream(),
                    view.warnings().stream().map(this::reword))
                .distinct()
                .toList());
  }

  private List<String> after(String lead, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(lead))
        .map(line -> reword(line.substring(lead.length())))
        .toList();
  }

  private String reword(String text) {
    return dialect == null ? text : dialect.reword(text, arguments);
  }
}
