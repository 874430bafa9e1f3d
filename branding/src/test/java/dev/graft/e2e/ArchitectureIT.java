package dev.graft.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the directions of dependency, on the jars that ship. */
class ArchitectureIT {
  private static JavaClasses classes;

  @BeforeAll
  static void readTheDistribution() throws IOException {
    try (Stream<Path> files = Files.walk(Graft.BUILT)) {
      List<JarFile> jars = new ArrayList<>();
      for (Path jar :
          files.filter(file -> file.getFileName().toString().matches("graft-.*\\.jar")).toList()) {
        jars.add(new JarFile(jar.toFile()));
      }
      classes = new ClassFileImporter().importJars(jars);
    }
  }

  /** Such as {@code editor} for {@code dev.graft.editor.files}; empty for other classes. */
  private static String partOf(JavaClass type) {
    return type.getPackageName().startsWith("dev.graft.")
        ? type.getPackageName().split("\\.")[2]
        : "";
  }

  @Test
  void partsUseEachOtherOnlyThroughTheirApi() {
    List<Dependency> across =
        classes.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(
                use ->
                    !List.of("", partOf(use.getOriginClass()))
                        .contains(partOf(use.getTargetClass())))
            .toList();
    assertThat(across)
        .isNotEmpty()
        .allMatch(use -> use.getTargetClass().getPackageName().endsWith(".api"));
    assertThat(across).noneMatch(use -> partOf(use.getOriginClass()).equals("core"));
    assertThat(across)
        .filteredOn(use -> partOf(use.getOriginClass()).equals("workbench"))
        .allMatch(use -> partOf(use.getTargetClass()).equals("core"));
  }

  @Test
  void theCoreAndTheProjectSystemNeedNoWindow() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.graft.core..",
            "dev.graft.solution..",
            "dev.graft.maven..",
            "dev.graft.language..",
            "dev.graft.testing.run..",
            "dev.graft.testing.cli..",
            "dev.graft.deploy..",
            "dev.graft.templates..",
            "dev.graft.query..",
            "dev.graft.debugger..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "java.awt..", "dev.graft.workbench..")
        .check(classes);
  }

  /** The core's API may call on its implementation, as {@code XmlElement.read} does. */
  @Test
  void packagesFormNoCycles() {
    slices()
        .matching("dev.graft.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage("dev.graft.core.api"),
            DescribedPredicate.alwaysTrue())
        .check(classes);
  }

  @Test
  void oneClassKnowsTheModuleManager() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.ModuleSystem(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.netbeans..")
        .check(classes);
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields().that().areStatic().should().beFinal().check(classes);
  }
}
