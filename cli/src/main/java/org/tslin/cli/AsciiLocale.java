package org.tslin.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.tslin.InputException;

/**
 * Under the C locale Java loses the accents of its arguments and cannot name a file that has any.
 * That is settled when it starts, so the only cure is a second Java under a UTF-8 locale.
 */
final class AsciiLocale {
  private static final String RESTARTED = "tslin.restarted";

  private AsciiLocale() {}

  /** Runs the command again if names were lost and Linux still has them, and returns its status. */
  static OptionalInt restart(String[] args) {
    if (!isOn()
        || Boolean.getBoolean(RESTARTED)
        || (Arrays.stream(args).allMatch(AsciiLocale::isAscii)
            && isAscii(System.getProperty("user.dir", "")))) {
      return OptionalInt.empty();
    }
    try {
      List<String> command = command(args);
      if (command.isEmpty()) {
        return OptionalInt.empty();
      }
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      builder.environment().put("LC_ALL", "C.UTF-8");
      Process child = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
      return OptionalInt.of(child.onExit().join().exitValue());
    } catch (IOException e) {
      // The run goes on here, and refuses the names that were lost.
      return OptionalInt.empty();
    }
  }

  /**
   * Returns this Java's command with the arguments percent-encoded, or nothing if it is unknown.
   */
  private static List<String> command(String[] args) throws IOException {
    List<String> words =
        Arrays.asList(Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1));
    int first = words.size() - 1 - args.length;
    if (first < 2 || !words.subList(1, first).stream().allMatch(AsciiLocale::isAscii)) {
      return List.of();
    }
    List<String> command = new ArrayList<>();
    command.add(System.getProperty("java.home") + "/bin/java");
    command.add("-D" + RESTARTED + "=true");
    command.addAll(words.subList(1, first));
    for (int i = 0; i < args.length; i++) {
      String word = words.get(first + i);
      if (!new String(word.getBytes(ISO_8859_1), US_ASCII).equals(args[i])) {
        return List.of();
      }
      // A child inherits only the standard streams, so it reaches the others through this process.
      String reachable =
          word.replaceFirst(
              "^(--[a-z-]+=)?/dev/fd/(?![012]$)",
              "$1/proc/" + ProcessHandle.current().pid() + "/fd/");
      command.add(URLEncoder.encode(reachable, ISO_8859_1));
    }
    return command;
  }

  /** Returns the arguments as they were typed. */
  static String[] typed(String[] args) {
    return Boolean.getBoolean(RESTARTED)
        ? Arrays.stream(args).map(word -> URLDecoder.decode(word, UTF_8)).toArray(String[]::new)
        : args;
  }

  /** Refuses an argument whose accents were lost. */
  static void requireWhole(String[] args) {
    for (String word : args) {
      if (isOn() && word.indexOf(0xfffd) >= 0) {
        throw new InputException("Java lost the accents of '" + word + "', because " + advice());
      }
    }
  }

  /** Returns why a name is no path. */
  static String explain(InvalidPathException e) {
    return isOn() && !isAscii(e.getInput())
        ? "Java cannot open '" + e.getInput() + "', because " + advice()
        : String.valueOf(e.getMessage());
  }

  private static String advice() {
    return "the locale is ASCII; set LC_ALL to a UTF-8 locale from `locale -a`, such as C.UTF-8";
  }

  private static boolean isOn() {
    return List.of("ANSI_X3.4-1968", "US-ASCII", "646")
        .contains(System.getProperty("sun.jnu.encoding", ""));
  }

  private static boolean isAscii(String text) {
    return US_ASCII.newEncoder().canEncode(text);
  }
}
