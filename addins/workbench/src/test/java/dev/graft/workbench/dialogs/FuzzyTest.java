package dev.graft.workbench.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzyTest {
  private static final List<String> PATHS =
      List.of(
          "src/test/StringUtilsTest.java",
          "src/main/RandomStringUtils.java",
          "src/main/StringUtils.java",
          "src/main/Issue.java",
          "core/pom.xml",
          "pom.xml");

  @ParameterizedTest
  @CsvSource({
    "stringutils,src/main/StringUtils.java",
    "SU,src/main/StringUtils.java",
    "sut,src/main/StringUtils.java",
    "RSU,src/main/RandomStringUtils.java",
    "test/su,src/test/StringUtilsTest.java",
    "core\\pom,core/pom.xml"
  })
  void theLikeliestComesFirst(String typed, String expected) {
    List<Candidate> files =
        PATHS.stream()
            .map(
                path ->
                    new Candidate(
                        path.substring(path.lastIndexOf('/') + 1), path, () -> null, () -> {}))
            .toList();
    assertThat(Fuzzy.best(files, typed).get(0).fullName()).isEqualTo(expected);
    assertThat(Fuzzy.best(files, typed + "?")).isEmpty();
  }
}
