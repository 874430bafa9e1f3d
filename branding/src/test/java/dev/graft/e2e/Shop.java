package dev.graft.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A Maven project of two modules for the tests to build and run. It needs no repository. */
final class Shop {
  static final String MAIN =
      """
      package shop;

      public class Main {
        public static void main(String[] args) {
          System.out.print("Name? ");
          String name = new java.util.Scanner(System.in).nextLine();
          System.out.println(Greeting.of(name) + " " + String.join("|", args));
          System.exit(args.length);
        }
      }
      """;

  final Path folder;
  final Path main;

  Shop(Path scratch) throws IOException {
    folder = scratch.toRealPath().resolve("my shop");
    write(
        ".mvn/maven.config",
        "--offline --settings .mvn/settings.xml -Dmaven.repo.local=../repository");
    write(".mvn/settings.xml", "<settings/>");
    aggregate("app", "core");
    pom("core", "");
    pom("app", "<dependencies><dependency>" + coordinates("core") + "</dependency></dependencies>");
    write(
        "core/src/main/java/shop/Greeting.java",
        """
        package shop;

        public class Greeting {
          public static String of(String name) {
            return "Hello, " + name.substring(0, 3);
          }
        }
        """);
    main = write("app/src/main/java/shop/Main.java", MAIN);
  }

  Path write(String name, String text) throws IOException {
    return Graft.write(folder.resolve(name), text);
  }

  /** Writes a module's POM, with {@code body} on its second line. */
  Path pom(String name, String body) throws IOException {
    return write(name + "/pom.xml", pomText(name, body));
  }

  void aggregate(String... modules) throws IOException {
    write(
        "pom.xml",
        pomText(
            "shop",
            "<packaging>pom</packaging><modules><module>"
                + String.join("</module><module>", modules)
                + "</module></modules>"));
  }

  /**
   * Has compiling {@code core} wait until the returned file is deleted. The waiting process writes
   * its id to {@link #heldBy}.
   */
  Path holdBuilds() throws IOException {
    Path hold = Graft.write(folder.resolveSibling("hold"), "");
    aggregate("app", "core", "gate");
    pom("gate", "<properties><maven.compiler.proc>none</maven.compiler.proc></properties>");
    write(
        "gate/src/main/resources/META-INF/services/javax.annotation.processing.Processor", "Gate");
    write(
        "gate/src/main/java/Gate.java",
        """
        import java.nio.file.*;
        import javax.annotation.processing.*;
        import javax.lang.model.SourceVersion;
        import javax.lang.model.element.TypeElement;

        @SupportedAnnotationTypes("*")
        public class Gate extends AbstractProcessor {
          public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }

          public boolean process(java.util.Set<? extends TypeElement> types, RoundEnvironment round) {
            Path hold = Path.of(java.net.URI.create("%s"));
            System.out.println("chatter");
            try {
              Files.writeString(hold.resolveSibling("held"), ProcessHandle.current().pid() + "\\n");
            } catch (java.io.IOException e) {
              throw new IllegalStateException(e);
            }
            while (Files.exists(hold)) java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
            return false;
          }
        }
        """
            .formatted(hold.toUri()));
    pom(
        "core",
        "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version><configuration><annotationProcessorPaths><path>"
            + coordinates("gate")
            + "</path></annotationProcessorPaths></configuration></plugin></plugins></build>");
    return hold;
  }

  /** The process whose build has reached the hold. */
  Optional<ProcessHandle> heldBy() throws IOException {
    Path held = folder.resolveSibling("held");
    String id = Files.exists(held) ? Files.readString(held) : "";
    return id.endsWith("\n") ? ProcessHandle.of(Long.parseLong(id.strip())) : Optional.empty();
  }

  /** Every file and folder with its time, to see that nothing was touched. */
  List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  private static String pomText(String name, String body) {
    return "<project><modelVersion>4.0.0</modelVersion>"
        + coordinates(name)
        + "\n"
        + body
        + "</project>";
  }

  private static String coordinates(String name) {
    return "<groupId>shop</groupId><artifactId>" + name + "</artifactId><version>1</version>";
  }
}
