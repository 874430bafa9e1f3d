package dev.graft.core.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionRangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [1.0,2.0)      | 1 1.9.9 2.0-beta | 0.9 2 1.0-rc1
      ( 1.0 , 2.0 ]  | 1.0.1 2.0.0      | 1.0 2.0.1
      [0.1,)         | 0.1.0 99         | 0.0.9
      (,1.10]        | 0 1.9            | 1.11
      [1.2]          | 1.2.0            | 1.2.1
      [1,2),[3,)     | 1.5 3            | 2.5
      1.2            | 1.2 1.2.7        | 1.3 1.20 1.1
      1.2-3.0        | 1.2 3.0.5        | 1.1 3.1
      1.2-           | 1.2 40           | 1.1
      [1-beta9,1)    | 1-BETA10 1-rc1   | 1-alpha 1
      """)
  void rangesHoldTheRightVersions(String range, String inside, String outside) {
    VersionRange parsed = VersionRange.parse(range);
    assertThat(inside.split(" ")).allMatch(version -> parsed.contains(Version.parse(version)));
    assertThat(outside.split(" ")).noneMatch(version -> parsed.contains(Version.parse(version)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1,2", "[2,1]", "(1)", "[1,2,3]", "[1,2),", "one", "1..2", "[1,2)x"})
  void malformedRangesAreRefused(String range) {
    assertThatThrownBy(() -> VersionRange.parse(range))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Property(seed = "2", tries = 300)
  void partsCompareAsNumbers(
      @ForAll @IntRange(max = 20) int low,
      @ForAll @IntRange(min = 1, max = 20) int width,
      @ForAll @IntRange(max = 45) int minor) {
    VersionRange range = VersionRange.parse("[1." + low + ",1." + (low + width) + ")");
    assertThat(range.contains(Version.parse("1." + minor + ".3")))
        .isEqualTo(low <= minor && minor < low + width);
  }
}
