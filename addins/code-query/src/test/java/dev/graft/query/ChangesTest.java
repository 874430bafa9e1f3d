package dev.graft.query;

import static dev.graft.query.Fixtures.compile;
import static dev.graft.query.Fixtures.inputs;
import static dev.graft.query.Fixtures.read;
import static dev.graft.query.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.query.service.Analysis;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two builds. */
class ChangesTest {
  @TempDir Path folder;

  private Analysis compare(String older, String newer) {
    return read(
        inputs(compile(folder.resolve("new"), newer)),
        folder.resolve("graft.rules"),
        inputs(compile(folder.resolve("old"), older)),
        List.of());
  }

  @Test
  void movingAndRenumberingAreNoChanges() {
    String kept =
        "Object kept() { Runnable r = () -> hashCode(); return new Thread() { public void run() {} }; }\n";
    Analysis code =
        compare(
            "package a; class A { static final int K = 1;\n"
                + kept
                + "Runnable edited() { return () -> System.out.print(\"Aa\"); } void gone() {} }",
            "package a; class A { static final int K = 2;\n\n Object fresh() { Runnable r = () -> {}; return new Object() {}; }\n\n"
                + kept
                + "Runnable edited() { return () -> System.out.print(\"BB\"); } }");
    assertThat(rows(code, "Application.Methods.concat(Application.Fields).where(e => e.isChanged)"))
        .containsExactly("A.edited()", "A.K");
    assertThat(rows(code, "Application.Methods.where(m => m.isAdded)"))
        .containsExactly("A.fresh()", "A$1.<init>(A)");
    assertThat(rows(code, "Baseline.Methods.where(m => m.isRemoved)")).containsExactly("A.gone()");
    assertThat(rows(code, "from t in Application.Types select t, t.older, t.isChanged"))
        .containsExactly("A | A | true", "A$1 |  | false", "A$2 | A$1 | false");
    assertThat(rows(code, "from a in Application.Assemblies select a.older, a.older.newer"))
        .containsExactly("old | new");
  }

  @Test
  void apiBreaksFollowTheRulesOfLinking() {
    Analysis code =
        compare(
            """
        package a;
        public class Gone { public void m() {} } public class Hidden {} public class Closed {} public class Kind {}
        public class Loses implements Cloneable {} class Inner { public void reached() {} } public class Face extends Inner {}
        public class Base {} public final class Leaf { protected void own() {} }
        public class Members extends Base {
          public int typed; public int fixed; public void up() {} public void shy() {} public void sealed() {} public void moved() {}
          public Object narrowed() { return null; } public void param(int a) {} private void secret() {} protected void wider() {}
        }""",
            """
        package a;
        class Hidden {} public final class Closed {} public interface Kind {}
        public class Loses {} class Inner {} public class Face extends Inner {}
        public class Base { public void up() {} public Object narrowed() { return null; } } public final class Leaf {}
        public class Members extends Base {
          public long typed; public final int fixed = 0; void shy() {} public final void sealed() {} public static void moved() {}
          public String narrowed() { return null; } public void param(long a) {} public void wider() {}
        }""");
    assertThat(
            Stream.of("Types", "Methods", "Fields")
                .flatMap(
                    domain ->
                        rows(
                            code,
                            "from e in Baseline."
                                + domain
                                + " where e.apiBreak != null select e, e.apiBreak")
                            .stream()))
        .containsExactlyInAnyOrder(
            "Gone | removed",
            "Hidden | now package",
            "Closed | now final",
            "Kind | now an interface",
            "Kind.<init>() | removed",
            "Loses | no longer a java.lang.Cloneable",
            "Inner.reached() | removed",
            "Members.typed | now of the type long",
            "Members.fixed | now final",
            "Members.shy() | now package",
            "Members.sealed() | now final",
            "Members.moved() | now static",
            "Members.param(int) | removed");
  }
}
