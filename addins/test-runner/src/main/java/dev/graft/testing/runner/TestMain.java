package dev.graft.testing.runner;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.regex.Pattern;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs the tests that standard input names, in lines of a word and its values in Base64, up to an
 * empty line. When that input ends, the parent has gone, and so does this JVM.
 */
public final class TestMain {
  private final Wire wire = new Wire();
  private final Reporter reporter = new Reporter(wire);
  private final LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
  private final List<String> tags = new ArrayList<>();
  private final List<Pattern> methods = new ArrayList<>();

  private TestMain() {}

  public static void main(String[] arguments) throws IOException {
    new TestMain().run();
    System.exit(0); // threads that tests have left must not keep it alive
  }

  private void run() throws IOException {
    BufferedReader parent =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    System.setIn(new ByteArrayInputStream(new byte[0]));
    System.setOut(wire.capture(reporter::current));
    System.setErr(wire.capture(reporter::current));
    try {
      for (String line = parent.readLine();
          line != null && !line.isEmpty();
          line = parent.readLine()) {
        String[] fields = line.split(" ", -1);
        read(fields[0], decode(fields[1]), decode(fields[fields.length - 1]));
      }
      haltWith(parent);
      if (!tags.isEmpty()) {
        request.filters(TagFilter.includeTags(tags));
      }
      if (!methods.isEmpty()) {
        request.filters((PostDiscoveryFilter) test -> FilterResult.includedIf(isChosen(test)));
      }
      LauncherFactory.create().execute(request.build(), reporter);
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      reporter.failed("", e);
    }
    wire.send("done");
  }

  private static String decode(String field) {
    return new String(Base64.getDecoder().decode(field), StandardCharsets.UTF_8);
  }

  private void read(String word, String value, String last) {
    switch (word) {
      case "class":
        select(value);
        break;
      case "id":
        request.selectors(DiscoverySelectors.selectUniqueId(value));
        break;
      case "method":
        methods.add(Pattern.compile(value));
        break;
      case "tag":
        tags.add(value);
        break;
      case "not-tag":
        request.filters(TagFilter.excludeTags(value));
        break;
      case "parameter":
        request.configurationParameter(value, last);
        break;
      default:
        throw new IllegalArgumentException("unknown request: " + word);
    }
  }

  /** One class that cannot be loaded must not cost all the others. */
  private void select(String name) {
    try {
      Class<?> type = Class.forName(name, false, TestMain.class.getClassLoader());
      if (!Modifier.isAbstract(type.getModifiers())) {
        request.selectors(DiscoverySelectors.selectClass(type));
      }
    } catch (ClassNotFoundException | LinkageError e) {
      wire.send("found", name, "", name, "true", name, "");
      reporter.failed(name, e);
    }
  }

  /** By name alone, so that a parameterized method is found without its parameters' types. */
  private boolean isChosen(TestDescriptor test) {
    TestSource source = test.getSource().orElse(null);
    if (!(source instanceof MethodSource)) {
      return test.getParent().map(this::isChosen).orElse(false);
    }
    String name =
        ((MethodSource) source).getClassName() + "#" + ((MethodSource) source).getMethodName();
    return methods.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }

  private static void haltWith(BufferedReader parent) {
    Thread watch =
        new Thread(
            () -> {
              try {
                parent.readLine();
              } catch (IOException e) {
                // The parent has gone all the same.
              }
              Runtime.getRuntime().halt(1);
            },
            "Graft parent watch");
    watch.setDaemon(true);
    watch.start();
  }
}
