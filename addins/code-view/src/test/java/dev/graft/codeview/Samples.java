package dev.graft.codeview;

import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Texts with as many kinds of code as fit. */
final class Samples {
  static final String JAVA =
      """
      /* Licence. */
      package shop;

      import java.util.List;
      import static java.util.Objects.*;

      /** A cart, with {@code <b>} and &lt;more&gt;. <pre>
       *   new Cart()
       * </pre>
       * @param <T> anything
       */
      @Deprecated
      public class Cart<T> extends Base implements Runnable, Cloneable {
        private int a = 1_000, b[] = {1, 2}, c; // three
        static final String TEXT = \"""
            one
          two\""";

        enum Size { SMALL("s") { int x; }, // the first
          @Deprecated LARGE("l"); Size(String s) {} }
        enum Empty {}
        record Point(int x, @A(1) int y) { Point { check(x); } static int z; }
        interface Shape extends Cloneable { int area(); }

        Cart() { super(); }

        @Override
        public void run() throws Error {
          // Why.
          int total = a + b[0] * (c - 1) + 1234567 + 0x1F;
          if (total >= 3 && !done()) total--; else if (total != 0)
            total++; // up
          else {
            print("a\\"b\\n", 'c', 1.5e-3);
          }
          for (int i = 0; i < 3; i++) { skip(); }
          for (String each : List.<String>of()) log(each.trim().length());
          try (var in = open()) {
            do { total = -total; } while (total > 0);
          } catch (IOException | Error e) {
            throw e;
          } finally {
            synchronized (this) {}
          }
          switch (total) {
            case 1:
            case 2:
              a = 1;
              break;
            default:
              return;
          }
          String word = switch (total) {
            case 1, 2 -> "few";
            default -> { yield "many"; }
          };
          Runnable task = () -> {
            new Object() {
              int n() { return total > 0 ? (int) 1L : 2; }
            }.n();
          };
          outer: while (task instanceof Thread thread) continue outer;
        }
      }
      """;

  static final String XML =
      """
      <?xml version="1.0"?>
      <!DOCTYPE shop [ <!ENTITY own "mine>"> ]>
      <!-- Top -->
      <shop name="a &amp; b" open='yes'>
        <item id="1"/>
        <item id="2"
              price="3">Tea &lt; &own;</item>
        <!-- Gone -->
        <note>Some <b>bold</b> text
      over lines<![CDATA[ <raw> ]]></note>
        <empty></empty>
      </shop>
      """;

  private Samples() {}

  static SyntaxTree parse(Grammar grammar, String text) {
    return grammar.parse(new Document(Path.of("Sample"), text));
  }

  static Stream<SyntaxNode> nodes(SyntaxNode node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(Samples::nodes));
  }
}
