package dev.graft.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.graft.core.api.DiagnosticException;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Completer;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Highlighter;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No provider throws, and no edit is malformed, wherever a text is damaged. */
class HalfWrittenTest extends OnBench {
  private static final String SAMPLE =
      """
      package shop;

      import static java.lang.Math.max;

      import java.util.*;

      /** Holds {@link Item}s; see {@link #total(int...)}. */
      @SuppressWarnings("all")
      public class Cart<T extends Cart.Item & Comparable<T>> implements Iterable<T> {
        interface Item { int price(); }
        record Tea(String name, int price) implements Item { Tea { price = max(price, 0); } }
        enum Size { SMALL { int cups() { return 1; } }, LARGE; int cups() { return 2; } }
        private final List<T> items = new ArrayList<>();

        public Iterator<T> iterator() { return items.iterator(); }

        int total(int... extras) throws Exception {
          int sum = items.stream().filter(item -> item instanceof Tea tea && tea.name().isEmpty()).mapToInt(T::price).sum();
          for (int extra : extras) {
            sum += switch (extra) { case 1, 2 -> Size.SMALL.cups(); default -> new int[] {extra}.length; };
          }
          try (var in = new java.io.StringReader("text")) {
            new Thread(new Runnable() { public void run() { items.clear(); } }).start();
            return sum + in.read();
          } catch (IllegalStateException | java.io.IOException e) {
            throw e;
          }
        }
      }
      """;

  @Test
  void seededDamageGetsAnswersOrReasons() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      int caret = random.nextInt(SAMPLE.length());
      int resume =
          List.of(
                  caret,
                  Lines.end(SAMPLE, caret),
                  Math.min(SAMPLE.length(), caret + 9),
                  SAMPLE.length())
              .get(round % 4);
      String marked = SAMPLE.substring(0, caret) + Bench.CARET + SAMPLE.substring(resume);
      Bench.Place place = bench.at("core/shop/Cart.java", marked);
      assertThatCode(() -> askAll(bench, place.request(), caret))
          .as(marked)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void aBodyThatMakesTheCompilerThrowCostsOnlyItself() {
    String broken =
        SAMPLE
            .replaceFirst("public void run.*", "publi" + Bench.CARET)
            .replace("items.iterator()", "items.gone()");
    Bench.Place place = bench.at("core/shop/Cart.java", broken);
    askAll(bench, place.request(), place.offset());
    assertThat(bench.problems(place))
        .contains("gone: cannot find symbol: method gone()")
        .hasSizeBetween(2, 6);
  }

  static void askAll(Bench bench, Request request, int caret) {
    bench.provider("Checkers", Checker.class).check(request);
    bench
        .provider("Checkers", Checker.class)
        .fixes(request, caret)
        .forEach(fix -> fix.files().forEach(FileChange::after));
    bench.provider("Highlighters", Highlighter.class).highlights(request);
    bench.provider("Highlighters", Highlighter.class).occurrences(request, caret);
    bench.provider("Outliners", Outliner.class).outline(request);
    bench.provider("Completers", Completer.class).complete(request, caret);
    bench.provider("Documenters", Documenter.class).callAt(request, caret);
    bench.provider("Documenters", Documenter.class).describe(request, caret);
    bench.provider("Navigators", Navigator.class).symbolAt(request, caret);
    for (String id :
        List.of(
            "ExtractVariable", "ExtractMethod", "Constructor", "Implement", "OrganizeImports")) {
      try {
        bench.perform(id, new Bench.Place(request, Span.at(caret)), "");
      } catch (DiagnosticException refusal) {
        assertThat(refusal.diagnostic().message()).isNotBlank();
      }
    }
  }
}
