package dev.graft.core.launch;

import dev.graft.core.api.Directories;
import dev.graft.core.runtime.OperatingSystem;
import dev.graft.core.store.JournalFile;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;

/** Starts the program that the addins beside this jar make. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path install = jar.resolve("../..").normalize();
    Directories directories =
        new Directories(
            install,
            UserDirectory.find(
                System.getProperty("graft.launcher", "graft"),
                System.getenv(),
                System.getProperty("user.home", "."),
                OperatingSystem.current()));
    System.setProperty(JournalFile.FOLDER, Launcher.journals(directories).toString());
    CommandLineInvocation invocation =
        CommandLineInvocation.parse(List.of(arguments), System.out, System.err);
    System.exit(
        Launcher.launch(
            directories,
            invocation,
            faults ->
                Thread.setDefaultUncaughtExceptionHandler(
                    (thread, failure) -> faults.report(failure))));
  }
}
