package dev.graft.solution.build;

import java.util.List;
import java.util.stream.Stream;

/** A solution whose files each have several versions, chosen to reach their users in sly ways. */
final class Variants {
  /** The first version is the one to start with; in the empty one the file is absent. */
  record File(String name, List<String> versions) {}

  static final List<File> FILES =
      List.of(
          // Constants, inlined directly and through other constants.
          file(
              "core/src/c/Tax",
              "class Tax { public static final int RATE = 1; }",
              "class Tax { public static final int RATE = 2; }",
              "class Tax { public static int RATE = 1; }",
              "class Tax { public static final int RATE = 4; void f(int i) { switch (i) { case 3: case Price.NET: } } }",
              "class Tax { public static final int RATE = 2; void f(int i) { switch (i) { case 2: case Price.NET: } } }",
              ""),
          file("core/src/c/Price", "class Price { public static final int NET = Tax.RATE + 1; }"),
          file("app/src/a/Bill", "class Bill { int net = c.Price.N\\u0045T; }"),
          // Members that are inherited, overloaded, hidden or bridged.
          file(
              "core/src/c/Base",
              "class Base { public static int size; public void put(Object o) {} }",
              "class Base { public static int size; public void put(Object o) {} public void put(String s) {} }",
              "class Base { public static int size; public void put(Object o) {} public Object get() { return 1; } }",
              "class Base { public static long size; public void put(Object o) {} public static class List {} }",
              "class Base { public static int size; public void put(Object o) {} public Base() throws Exception {} }",
              "abstract class Base { public static int size; public void put(Object o) {} abstract void more(); }"),
          file(
              "core/src/c/Middle",
              "class Middle extends Base {}",
              "class Middle extends Base { private int size; }",
              "class Middle {}"),
          file("core/src/c/Shop", "class Shop { public static Middle open() { return null; } }"),
          file(
              "app/src/a/Buyer",
              "class Buyer { long buy() { c.Shop.open().put(\"\"); return c.Shop.open().size; } }"),
          file(
              "app/src/a/Heir",
              "import java.util.*; public class Heir extends c.Middle { List list; public String get() { return null; } }"),
          file(
              "core/test/c/BaseTest", "class BaseTest { void test() { new Middle().put(\"\"); } }"),
          // Classes that shadow others, move between files, or leave orphans.
          file(
              "core/src/c/Lists",
              "import java.util.*; public class Lists { public static List make() { return null; } }"),
          file(
              "core/src/c/List", "", "class List { int own = Lists.make().own; }", "class List {}"),
          file("app/src/a/Lister", "class Lister { Object list = c.Lists.make(); }"),
          file("app/src/a/String", "", "class String {}"),
          file(
              "core/src/c/One",
              "class One { class In {} Object o = new Object() {}; } class Extra {}",
              "class One {}",
              "class One { x }"),
          file(
              "core/src/c/Two",
              "class Two {}",
              "class Two {} class Extra { static int n; }",
              "class Two { Extra extra; }"),
          file("core/src/lone/Lone", "class Lone {}", ""),
          file("app/src/a/Unused", "import lone.*; public class Unused {}", ""),
          // Sealed types, enums, lambdas and statements that call what they do not spell.
          file(
              "core/src/c/Shape",
              "sealed interface Shape permits Round {}",
              "interface Shape {}",
              "sealed interface Shape permits Round, Flat {}"),
          file(
              "core/src/c/Round",
              "final class Round implements Shape {}",
              "record Round(int r) implements Shape {}",
              "final class Round {}"),
          file("core/src/c/Flat", "", "final class Flat implements Shape {}"),
          file(
              "app/src/a/Caster",
              "class Caster { Object cast(c.Shape s) { return (Runnable) s; } }",
              ""),
          file(
              "core/src/c/Size",
              "enum Size { S, M }",
              "enum Size { M, S }",
              "enum Size { S, M, L }"),
          file(
              "app/src/a/Sizer",
              "class Sizer { int of(c.Size s) { return switch (s) { case S -> 1; case M -> 2; }; } }"),
          file(
              "core/src/c/Job",
              "interface Job { void run(); }",
              "interface Job { void work(); }",
              "interface Job { void run(); void stop(); }"),
          file(
              "core/src/c/Pool",
              "class Pool implements AutoCloseable { public void add(Job j) {} public void close() {} }",
              "class Pool implements AutoCloseable { public void add(Job j) {} public void close() throws Exception {} }"),
          file(
              "app/src/a/Worker",
              "class Worker { void go() { try (var p = new c.Pool()) { p.add(() -> {}); } } }"),
          // Annotations, deprecation, resources, and tests that use another assembly's tests.
          file(
              "core/src/c/Mark",
              "@interface Mark {}",
              "import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) public @interface Mark {}",
              "@Deprecated(forRemoval = true) public @interface Mark {}",
              "@interface Mark { int value(); }"),
          file("app/src/a/Marked", "@c.Mark public class Marked {}"),
          file(
              "core/test/c/Fixture",
              "class Fixture { public static final String NAME = \"a\"; }",
              "class Fixture { public static final String NAME = \"b\"; }"),
          file("app/test/a/AppTest", "class AppTest { Object name = c.Fixture.NAME; }"),
          file("app/test/a/Other", "class Other {}"),
          new File("core/res/c/notes.txt", List.of("", "one", "two @version@")));

  private Variants() {}

  /** The cast is legal only once the interface is no longer sealed, so it starts out absent. */
  static int first(File file) {
    return file.name().contains("Caster") ? 1 : 0;
  }

  private static File file(String name, String... versions) {
    String folder = name.split("/", -1)[2];
    return new File(
        name + ".java",
        Stream.of(versions)
            .map(
                text ->
                    text.isEmpty()
                        ? ""
                        : "package "
                            + folder
                            + "; "
                            + (text.contains("public class") || text.contains("public @")
                                ? ""
                                : "public ")
                            + text)
            .toList());
  }
}
