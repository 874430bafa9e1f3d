import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.jar.JarFile;

/** ArchUnit's answer to the query of {@code QuerySpeed}: how many methods call one method. */
public final class QueryPeer {
  private QueryPeer() {}

  public static void main(String[] args) throws IOException {
    long count = 0;
    for (JavaClass type : new ClassFileImporter().importJar(new JarFile(args[0]))) {
      count +=
          type.getCodeUnits().stream()
              .filter(
                  method ->
                      method.getMethodCallsFromSelf().stream()
                          .anyMatch(
                              call ->
                                  call.getName().equals("checkState")
                                      && call.getTargetOwner()
                                          .getSimpleName()
                                          .equals("Preconditions")))
              .count();
    }
    System.out.println(count);
  }
}
