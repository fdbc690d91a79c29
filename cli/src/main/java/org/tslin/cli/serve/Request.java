package org.tslin.cli.serve;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.TslinModule;
import org.tslin.report.Caller;
import org.tslin.report.Output;

/** One request, and the reply that it gathers. */
public final class Request {
  private static final List<String> COMMANDS =
      List.of(
          "diagnose",
          "test",
          "fit",
          "compare",
          "bispectrum",
          "forecast",
          "evaluate",
          "read",
          "simulate",
          "study",
          "list");

  public final List<String> arguments;

  /** The series that stand for the file, if there are any. */
  public final List<TimeSeries> data;

  /** Whether the caller gave a fit, and so asks about its adequacy. */
  public final boolean fitted;

  /** Whether they each have their own rows. */
  public final boolean apart;

  public final Caller caller;
  public final Set<String> notes = new LinkedHashSet<>();
  public final Set<String> warnings = new LinkedHashSet<>();
  public final List<String> errors = new ArrayList<>();
  private final boolean charts;
  private final Channel channel;
  private final CallbackModule callbacks;
  private final @Nullable String dataCode;
  private @Nullable Output result;

  public Request(String line, Channel channel) {
    this.channel = channel;
    Node request = Node.parse("request", line);
    arguments = request.get("arguments").texts();
    if (arguments.isEmpty() || !COMMANDS.contains(arguments.get(0))) {
      throw new InputException(
          "request.arguments must start with one of " + String.join(", ", COMMANDS));
    }
    Node given = request.get("data");
    data = given.absent() ? List.of() : GivenData.of(given);
    apart = !given.absent() && GivenData.apart(given);
    fitted = request.get("fitted").flag();
    charts = request.get("charts").flag();
    callbacks = new CallbackModule(request, channel);
    Node language = request.get("language");
    Node code =
        request.get("code").absent() ? new Node("request.code", Map.of()) : request.get("code");
    caller =
        (language.absent() ? Caller.shell("tslin") : speaking(language.text()))
            .withCode(
                code.get("arguments").textsByName(),
                language.absent() ? Map.of() : columnCode(language.text(), code));
    dataCode = language.absent() || given.absent() ? null : dataCode(code);
  }

  private static Caller speaking(String language) {
    return switch (language) {
      case "r" -> Caller.r();
      case "python" -> Caller.python();
      default -> throw InputException.unknown("language", language, List.of("r", "python"));
    };
  }

  private static String dataCode(Node code) {
    return code.get("data").absent() ? "x" : code.get("data").text();
  }

  /** A series for which the caller gives no expression is taken by its name. */
  private Map<String, String> columnCode(String language, Node code) {
    Map<String, String> columns = code.get("series").textsByName();
    for (TimeSeries series : data) {
      columns.putIfAbsent(
          series.name(),
          dataCode(code)
              + (language.equals("r") ? "[, \"" : "[\"")
              + series.name().replace("\\", "\\\\").replace("\"", "\\\"")
              + "\"]");
    }
    return columns;
  }

  /** Returns the caller's expression for the data. */
  public Optional<String> dataCode() {
    return Optional.ofNullable(dataCode);
  }

  /** Returns the modules with the caller's own parts. */
  public List<TslinModule> modules() {
    return callbacks.isEmpty() ? List.of() : List.of(callbacks);
  }

  /** Returns whether the caller runs functions of its own. */
  public boolean callsBack() {
    return !callbacks.isEmpty();
  }

  public void answer(Output output) {
    result = output;
  }

  /** Sends the reply, given the command's exit status. */
  public void reply(int status) throws IOException {
    String failure = callbacks.callbacks.failure();
    if (failure != null) {
      channel.sendError(failure, 2);
    } else if (status != 0 || result == null) {
      channel.sendError(
          errors.isEmpty() ? "the request has no result" : String.join("; ", errors),
          status == 0 ? 2 : status);
    } else {
      StringWriter line = new StringWriter();
      result.writeReply(List.copyOf(notes), List.copyOf(warnings), charts, line);
      channel.send(line.toString());
    }
  }
}
