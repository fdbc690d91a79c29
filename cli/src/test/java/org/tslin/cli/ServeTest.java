package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ServeTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String LYNX = "../examples/data/log-lynx.csv";

  private static Map<String, Object> data(String name, Object values) {
    return Map.of("series", List.of(Map.of("name", name, "values", values)));
  }

  private static Map<String, Object> request(String command, Map<String, Object> data) {
    return new HashMap<>(Map.of("arguments", Run.words(command), "data", data));
  }

  private static List<JsonNode> serve(Object... messages) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Object message : messages) {
      lines
          .append(message instanceof String raw ? raw : JSON.writeValueAsString(message))
          .append('\n');
    }
    Run run = Run.withText(lines.toString(), "serve");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(run.out()).readAll();
  }

  private static double[] lynx() {
    return Run.of("read", LYNX, "--format", "json").values();
  }

  @Test
  void givesTheCommandLinesResultsAndOutlivesBadRequests() throws IOException {
    List<JsonNode> replies =
        serve(
            "{",
            "{\"arguments\":[\"serve\"]}",
            request("test - --model nonsense", data("x", lynx())),
            request("test - --replicates 49", data("x", lynx())));
    assertThat(replies.subList(0, 3))
        .allSatisfy(reply -> assertThat(reply.get("status").asInt()).isEqualTo(2));
    assertThat(replies.get(2).get("error").asText()).contains("nonsense");
    JsonNode direct = Run.of("test", LYNX, "--replicates", 49, "--format", "json").json();
    for (String part : List.of("/series/0/results", "/series/0/fit", "/series/0/verdict/p")) {
      assertThat(replies.get(3).get("result").at(part))
          .isEqualTo(direct.at(part))
          .isNotEqualTo(direct.at("/none"));
    }
  }

  @Test
  void guessesNothingAboutGivenColumns() throws IOException {
    int[] years = IntStream.range(1950, 2000).toArray();
    JsonNode series =
        serve(request("read -", data("--model year", years))).get(0).at("/result/series/0");
    assertThat(series.get("name").asText()).isEqualTo("--model year");
    assertThat(series.get("values").valueStream().mapToInt(JsonNode::asInt).toArray())
        .isEqualTo(years);
  }

  @Test
  void refusesDatesOutOfOrderAndColumnsOfOtherLengths() throws IOException {
    Map<String, Object> dated = new HashMap<>(data("x", List.of(1, 2, 3)));
    dated.put("dates", List.of("2001-Q1", "2001-Q3", "2001-Q2"));
    Map<String, Object> uneven = new HashMap<>(data("x", List.of(1, 2, 3)));
    uneven.put("regressors", data("u", List.of(1, 2)).get("series"));
    List<JsonNode> replies = serve(request("read -", dated), request("read -", uneven));
    assertThat(replies.get(0).get("error").asText()).contains("must rise", "row 3 has 2001-04");
    assertThat(replies.get(1).get("error").asText()).contains("'u' has 2 rows");
  }

  @Test
  void ranksTheCallersValuesAndReportsItsError() throws IOException {
    Map<String, Object> request =
        request(
            "test - --stat mine --calibrate bootstrap --replicates 19 --no-checks --threads 1",
            data("x", lynx()));
    request.put("statistics", List.of(Map.of("name", "mine")));
    List<Object> messages =
        new ArrayList<>(
            List.of(request, Map.of("error", "it broke"), request, Map.of("value", 15.5)));
    IntStream.rangeClosed(1, 19).forEach(value -> messages.add(Map.of("value", value)));
    List<JsonNode> replies = serve(messages.toArray());
    assertThat(replies.get(0).get("residuals")).hasSize(112);
    assertThat(replies.get(1).get("error").asText()).isEqualTo("it broke");
    // Four of the 19 lie above the observed value.
    assertThat(replies.get(replies.size() - 1).at("/result/series/0/results/0/p").asDouble())
        .isEqualTo(5 / 20.0);
  }

  @Test
  void advisesInTheCallersLanguage() throws IOException {
    Map<String, Object> r = request("test - --replicates 199", data("x", lynx()));
    r.put("language", "r");
    Map<String, Object> python = request("test - --threads 0", data("x", lynx()));
    python.put("language", "python");
    List<JsonNode> replies = serve(r, python);
    assertThat(replies.get(0).get("text").asText())
        .contains("linearity_test(x, replicates = 199, model = \"setar")
        .doesNotContainPattern("--[a-z]");
    assertThat(replies.get(1).get("error").asText()).startsWith("`threads` must lie");
  }

  @Test
  void aHostileRequestGetsOneReplyAndTheNextAnAnswer() throws IOException {
    Map<String, Object> longList =
        request(
            "test - --calibrate asymptotic --stat " + "q12,".repeat(600) + "q21",
            data("x", lynx()));
    longList.put("language", "r");
    List<JsonNode> replies =
        serve(
            longList,
            "{\"arguments\":\r[\"list\"]}",
            request("test - --report /dev/stdout", data("x", lynx())),
            "{\"arguments\":[\"read\",\"/dev/stdin\"]}",
            "[".repeat(50_000),
            "{\"arguments\":[\"list\"]}\r");
    assertThat(replies)
        .extracting(reply -> reply.has("error"))
        .containsExactly(false, true, true, true, true, false);
  }

  @Test
  void aSpecIsAdvisedAsItIs() throws IOException {
    Map<String, Object> r =
        request(
            "test - --model arima(2,0,2) --replicates 99",
            data("x", Arrays.stream(lynx()).map(x -> Math.pow(10, x)).toArray()));
    r.put("language", "r");
    r.put("code", Map.of("data", "lynx"));
    assertThat(serve(r).get(0).at("/result/series/0/verdict/next").asText())
        .startsWith("linearity_test(lynx, ")
        .contains("replicates = 99")
        .doesNotContain("'");
  }
}
